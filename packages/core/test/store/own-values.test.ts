import { transfer } from 'sidesaga'
import { describe, expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { spell } from '../support/exact.ts'
import { failureOf, modes, portStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'

test('the value of a setState does not cross back, and later deltas build on it', async () => {
  const drop = ({ rows }) => ({ rows: rows.slice(1) })
  const { store, handle, hostPort } = portStore({ drop }, { state: { rows: [] } })
  await store.ready
  const rows = makeRows(5000)
  const traffic = meter(hostPort)
  await Promise.all([store.setState({ rows }), store.dispatch('drop')])
  expect(traffic.stop()).toBeLessThan(500)
  expect(store.getState().rows[0]).toBe(rows[1])
  expect(store.getState()).toEqual(handle.getState())
})

describe.each(modes)('%s,', (_mode, open) => {
  test.each([
    ['setIn', (store, name) => store.setIn(['form', 'name'], name)],
    ['setState', (store, name) => store.setState({ form: { ...store.getState().form, name } })],
  ])('typing with %s leaves the file in a form the same object', async (_how, type) => {
    const { store } = open({}, { state: { form: { name: '' } } })
    await store.ready
    const file = new Blob(['contents'])
    await store.setIn(['form', 'file'], file)
    for (const name of ['A', 'Ad']) await type(store, name)
    expect(store.getState().form.name).toBe('Ad')
    expect(store.getState().form.file).toBe(file)
  })

  class Point {
    x = 1
  }
  const cycle = () => {
    const node = { children: [] }
    node.children.push({ parent: node })
    return node
  }
  const doubling = () => Array.from({ length: 40 }).reduce((node) => [node, node], [])
  test.each([
    ['an instance', () => new Map([[1, [new Point()]]])],
    ['inherited fields', () => Object.create({ inherited: 1 })],
    ['moved bytes', (bytes = Uint8Array.of(1, 2)) => transfer({ bytes }, [bytes.buffer])],
    ['a cycle', cycle],
  ])("a value with %s ends as the worker's clone", async (_what, make) => {
    const { store, errors } = open({}, { state: { inner: {} } })
    await store.ready
    await Promise.all([store.setState({ value: make() }), store.setIn(['inner', 'value'], make())])
    const value = structuredClone(make())
    expect(store.getState()).toStrictEqual({ inner: { value }, value })
    expect(errors).toEqual([])
  })

  test('a revoked Proxy is refused with its path', async () => {
    const { store } = open({ keep() {} }, { state: { form: {} } })
    await store.ready
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const calls = [
      store.setState({ rows: [proxy] }),
      store.setIn(['form'], { rows: [proxy] }),
      store.dispatch('keep', { rows: [proxy] }),
    ]
    for (const error of await Promise.all(calls.map(failureOf))) {
      expect(error).toMatchObject({ code: 'NOT_CLONEABLE', message: expect.stringContaining('rows[0]') })
    }
    expect(store.getState()).toEqual({ form: {} })
  })

  test('an argument that is reached by very many paths is sent', async () => {
    const { store } = open({}, { queries: { size: (_state, node) => node.length } })
    expect(await store.query('size', doubling())).toBe(2)
  })

  test('what a view derives from a write arrives with it', async () => {
    const view = ({ form }) => ({ form, length: form.name.length })
    const { store } = open({}, { state: { form: { name: '' } }, view })
    await store.ready
    await store.setIn(['form', 'name'], 'Ada')
    expect(store.getState()).toEqual({ form: { name: 'Ada' }, length: 3 })
  })

  test('a mutable worker may change a written value at once', async () => {
    const push = ({ list }) => (list.push(2), { list })
    const { store } = open({ push }, { mutable: true })
    await store.ready
    await Promise.all(
      Array.from({ length: 40 }).flatMap(() => [store.setState({ list: [1] }), store.dispatch('push')]),
    )
    expect(store.getState()).toEqual({ list: [1, 2] })
  })
})

test.runIf(isDevelopment)(
  'in development, a value that is changed before the worker has answered is reported',
  async () => {
    const { store, errors } = portStore({}, { state: { form: {} } })
    await store.ready
    const tags = ['a']
    const call = store.setIn(['form', 'tags'], tags)
    tags.length = 0
    await call
    expect(errors).toMatchObject([{ code: 'MUTATED_STATE', message: expect.stringContaining('setIn') }])
    expect(store.getState()).toEqual({ form: { tags: ['a'] } })
  },
)

describe.each(modes)('a mirror that the page has spoiled, %s,', (_mode, open) => {
  const state = { rows: makeRows(4), other: { kept: true } }
  const mark = ({ rows }) => ({ rows: rows.with(3, { ...rows[3], marked: true }) })

  // Only the checks of development notice a change that the next delta still fits.
  test.each(isDevelopment ? ['pop', 'reverse'] : ['pop'])(
    'by %s, is reported once, and whole when the call settles',
    async (spoil) => {
      const { store, handle, errors } = open({ mark }, { state })
      await store.ready
      const others = new Set()
      store.observe(({ other }) => others.add(spell(other)))
      store.getState().rows[spoil]()
      const settled = store.dispatch('mark').then(() => spell(store.getState()))
      const later = [store.setIn(['typed'], 'a'), failureOf(store.dispatch('missing'))]
      expect(await settled).toContain('marked')
      await Promise.all(later)
      expect(spell(store.getState())).toBe(spell(handle.getState()))
      expect(errors.map(({ code }) => code)).toEqual(['MUTATED_STATE', 'UNKNOWN_ACTION'])
      expect([...others]).toEqual([spell(state.other)])
    },
  )

  test("in a live query's value, has that sent again", async () => {
    const { store, handle, errors } = open({ mark }, { state, queries: { all: ({ rows }) => rows } })
    let value
    store.watch('all', [], (rows) => (value = rows))
    await expect.poll(() => value, { interval: 1 }).toHaveLength(4)
    value.pop()
    await store.dispatch('mark')
    await expect.poll(() => value, { interval: 1 }).toEqual(handle.getState().rows)
    expect(errors).toMatchObject([{ code: 'MUTATED_STATE' }])
  })
})
