import { memo } from 'sidesaga/worker'
import { expect, test, vi } from 'vitest'
import { inlineStore, sleep } from '../support/stores.ts'

const actions = { set: (_state, patch) => patch }

test('results are remembered by the identity and the number of the arguments', () => {
  const list = memo((...args) => args)
  const key = {}
  const results = [list(key), list(key, undefined), list({}), list(NaN), list()]
  expect(new Set(results).size).toBe(5)
  expect(list(key)).toBe(results[0])
  expect(list(NaN)).toBe(results[3])
  expect(list()).toBe(results[4])
})

test('the least recently used result is forgotten', () => {
  const box = memo((value) => ({ value }))
  const [often, once] = [box('often'), box('once')]
  for (let at = 0; at < 20; at++) expect([box(at), box('often')][1]).toBe(often)
  expect(box('once')).not.toBe(once)
})

test('a throw and a rejection are not remembered', async () => {
  const fn = vi.fn().mockImplementationOnce(() => JSON.parse('{'))
  const remembered = memo(fn.mockRejectedValueOnce(new Error('offline')).mockResolvedValue(1))
  expect(remembered).toThrow(SyntaxError)
  await expect(remembered()).rejects.toThrow('offline')
  expect([await remembered(), await remembered()]).toEqual([1, 1])
  expect(fn).toHaveBeenCalledTimes(3)
})

test('it needs a function', () => {
  expect(() => memo({})).toThrow('memo needs a function')
})

test.each([
  ['a function', (state) => state.a * 2],
  ['an async function', async (state) => (await sleep(), state.a * 2)],
  ['another memo', memo((state) => state.a * 2)],
])('live queries that share %s of the whole state all stay live', async (_kind, double) => {
  const fn = vi.fn(double)
  const shared = memo(fn)
  const queries = { one: (state) => shared(state), other: (state) => shared(state) }
  const { store } = inlineStore(actions, { state: { a: 1 }, queries })
  const values = {}
  await store.query('one')
  for (const name in queries) store.watch(name, [], (value) => (values[name] = value))
  for (const a of [2, 3, 4]) {
    await vi.waitFor(() => expect(values).toEqual({ one: 2 * a - 2, other: 2 * a - 2 }), { interval: 2 })
    await store.dispatch('set', { a })
  }
  await vi.waitFor(() => expect(values).toEqual({ one: 8, other: 8 }))
  expect(fn).toHaveBeenCalledTimes(4)
})

test('a query that remembers its use of the whole state still ignores other keys', async () => {
  const double = memo((state) => state.a * 2)
  const query = vi.fn((state) => double(state))
  const { store } = inlineStore(actions, { state: { a: 1 }, queries: { query } })
  for (const key of [1, 2]) store.watch('query', [key], () => {})
  await store.dispatch('set', { b: 1 })
  await store.dispatch('set', { b: 2 })
  expect(query).toHaveBeenCalledTimes(2)
})

test('under mutable, an object that changes in place is seen', async () => {
  const size = memo((list) => list.length)
  const push = ({ list }) => (list.push(1), { list })
  const options = { state: { list: [] }, queries: { size: ({ list }) => size(list) }, mutable: true }
  const { store } = inlineStore({ push }, options)
  expect(await store.query('size')).toBe(0)
  await store.dispatch('push')
  expect(await store.query('size')).toBe(1)
})
