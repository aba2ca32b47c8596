import { createStore, supervise } from 'sidesaga'
import { runStore } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fingerprint } from '../../src/values/fingerprint.ts'
import { block } from '../support/block.ts'
import { inlineStore, portStore, thread, threadStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'

const actions = { set: (_state, patch) => patch }

/** Starts a watch, and gives its values so far. */
function watching(store, name, ...args) {
  const values = []
  return Object.assign(values, { stop: store.watch(name, args, (value) => values.push(value)) })
}

const until = (check) => vi.waitFor(check, { interval: 2, timeout: 10_000 })

test('equal watches run once and cross once, and end one by one', async () => {
  const rows = vi.fn(({ from }, { count }) => makeRows(count, from))
  const { store, hostPort } = portStore(actions, { state: { from: 0 }, queries: { rows } })
  const watches = Array.from({ length: 20 }, () => watching(store, 'rows', { count: 200 }))
  await until(() => expect(watches.flat()).toHaveLength(20))
  expect(new Set(watches.flat()).size).toBe(1)

  async function move(from) {
    const traffic = meter(hostPort)
    rows.mockClear()
    await store.dispatch('set', { from })
    await until(() => expect(watches[19].at(-1)[0].id).toBe(from))
    expect(rows).toHaveBeenCalledTimes(1)
    return traffic.stop()
  }
  const forAll = await move(1000)
  for (const { stop } of watches.slice(0, 19)) stop()
  expect(forAll).toBeLessThan(1.1 * (await move(2000)))
  expect([watches[0].length, watches[19].at(-1)]).toEqual([2, makeRows(200, 2000)])

  watches[19].stop()
  await store.dispatch('set', { from: 0 })
  expect(rows).toHaveBeenCalledTimes(1)
})

test('arguments that only look alike are not shared', async () => {
  const { store } = portStore(actions, { queries: { echo: (_state, value) => value } })
  const alike = [
    0,
    -0,
    null,
    undefined,
    NaN,
    new Set([1]),
    new Set([2]),
    {},
    1n,
    2n,
    new Date(0),
    new Date(0).toJSON(),
  ]
  const watches = alike.map((value) => watching(store, 'echo', value))
  await until(() => expect(watches.flat()).toEqual(alike))
})

test('a later watch has the query run again, after the calls before it, and never answers at once', async () => {
  let clock = 0
  const { store } = portStore(actions, { state: { a: 1 }, queries: { both: ({ a }) => `${a} ${clock}` } })
  const first = watching(store, 'both')
  await until(() => expect(first).toHaveLength(1))
  clock++
  const second = watching(store, 'both')
  expect(second).toHaveLength(0)
  await until(() => expect(second).toHaveLength(1))
  void store.dispatch('set', { a: 2 })
  const third = watching(store, 'both')
  await until(() => expect([first, second, third].map(String)).toEqual(['1 0,1 1,2 1', '1 1,2 1', '2 1']))
})

test('pages share a run, and one that leaves takes nothing from the other', async () => {
  const double = vi.fn(({ a }) => a * 2)
  const scope = Object.assign(new EventTarget(), { onconnect: null })
  const handle = runStore(actions, { state: { a: 1 }, queries: { double }, endpoint: scope })
  const pages = [1, 2].map(() => {
    const { port1, port2 } = new MessageChannel()
    onTestFinished(() => port1.close())
    scope.dispatchEvent(Object.assign(new Event('connect'), { ports: [port2] }))
    return createStore({}, port1)
  })
  const [one, other] = pages.map((page) => watching(page, 'double'))
  await until(() => expect([one, other].map(String)).toEqual(['2', '2']))
  double.mockClear()
  handle.setState({ a: 2 })
  await until(() => expect([one, other].map(String)).toEqual(['2,4', '2,4']))
  pages[0].destroy()
  await pages[1].dispatch('set', { a: 3 })
  await until(() => expect([String(other), double.mock.calls.length]).toEqual(['2,4,6', 2]))
  pages[1].destroy()
})

test('a restarted worker gets the arguments as they were given', async () => {
  const supervisor = supervise(() =>
    thread(`runStore({}, { queries: { row: (_, { id }) => [id, Math.random()] } })`),
  )
  const store = createStore({}, supervisor, { onError() {} })
  onTestFinished(store.destroy)
  const options = { id: 1 }
  const rows = watching(store, 'row', options)
  await until(() => expect(rows).toHaveLength(1))
  options.id = 2
  supervisor.restart()
  await until(() => expect(rows.map(([id]) => id)).toEqual([1, 1]))
})

test('a commit reaches the page while a query that was quick is still running', async () => {
  const gate = new Int32Array(new SharedArrayBuffer(4))
  const script = `
    const { workerData: gate } = await import('node:worker_threads')
    const slow = ({ a }) => (a > 1 && Atomics.wait(gate, 0, 0), a)
    runStore({ set: (_, patch) => patch }, { state: { a: 1 }, queries: { slow } })`
  const { store } = threadStore(script, { workerData: gate })
  const values = watching(store, 'slow')
  await until(() => expect(values).toHaveLength(1))
  const call = store.dispatch('set', { a: 2 })
  await until(() => expect([store.getState().a, values.length]).toEqual([2, 1]))
  Atomics.store(gate, 0, 1)
  Atomics.notify(gate, 0)
  await call
  expect(String(values)).toBe('1,2')
})

test('a commit that the view hides travels with the value of the query', async () => {
  const { store, hostPort } = portStore(actions, {
    state: { a: 1 },
    view: () => ({}),
    queries: { a: ({ a }) => a },
  })
  const values = watching(store, 'a')
  await until(() => expect(values).toHaveLength(1))
  const traffic = meter(hostPort)
  await store.dispatch('set', { a: 2 })
  expect([String(values), traffic.sizes.length]).toEqual(['1,2', 1])
})

test.each([
  ['a bigint', (at) => BigInt(at)],
  ['a Map', (at) => new Map([['id', at]])],
  ['a Set', (at) => new Set([at])],
  ['a RegExp', (at) => new RegExp(`^${at}`)],
  ['a buffer', (at) => Uint16Array.of(at).buffer],
  ['a cycle', (at, row = { at }) => Object.assign(row, { row })],
])('watches whose argument is %s are told apart by their key, and shared when equal', async (_kind, make) => {
  const keys = new Set(Array.from({ length: 1500 }, (_, at) => fingerprint(['same', [make(at)]])))
  expect(keys.size).toBe(1500)

  let runs = 0
  const { store, handle } = inlineStore({}, { state: { n: 0 }, queries: { n: ({ n }) => (runs++, n) } })
  for (const at of [1, 2, 1, 2, 1]) store.watch('n', [make(at)], () => {})
  await store.query('n')
  runs = 0
  handle.setState({ n: 1 })
  expect(runs).toBe(2)
})

test('the last answer of a batch comes after the value of a watch, however long the batch took', async () => {
  const { store } = portStore(
    { slow: () => block(20), write: (_state, text) => ({ text }) },
    { queries: { text: (state) => state.text } },
  )
  await store.ready
  const seen = watching(store, 'text')
  for (const text of ['a', 'b', 'c']) {
    void store.dispatch('slow')
    // An object as its argument would leave in a batch of its own.
    await store.dispatch('write', text)
    expect(seen.at(-1)).toBe(text)
  }
})
