import { slice } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { failureOf, modes, portStore, sleep } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'

const rate = ({ form }, rating) => ({ form: { ...form, rating } })
const state = { form: { name: '', rating: 0 }, rows: [{ done: false }, { done: false }], index: new Map() }

describe.each(modes)('setIn, %s,', (_mode, open) => {
  test('shows at once and once, and copies only its path', async () => {
    const { store, handle } = open({}, { state })
    await store.ready
    const before = store.getState()
    const log = []
    store.subscribe(({ action }) => log.push(action))
    store.observe(() => log.push('render'))
    const call = store.setIn(['rows', 1, 'done'], true)
    const shown = store.getState()
    expect(shown.rows).toEqual([{ done: false }, { done: true }])
    expect(await call).toBe(undefined)
    expect(store.getState()).toBe(shown)
    expect([shown.form === before.form, shown.rows[0] === before.rows[0]]).toEqual([true, true])
    expect([handle.getState(), before]).toEqual([shown, state])
    expect(log).toEqual(['@init', '@setIn', 'render'])
  })

  test.each([{}, { mutable: true }])(
    'leaves what the worker wrote to a sibling field, %o',
    async (options) => {
      const { store, handle } = open({ rate }, { state, ...options })
      await store.ready
      await Promise.all([store.dispatch('rate', 5), store.setIn(['form', 'name'], 'A')])
      expect([store.getState().form, handle.getState().form]).toEqual(Array(2).fill({ name: 'A', rating: 5 }))
    },
  )

  test('adds a last key, and appends to an array', async () => {
    const { store, handle } = open({}, { state })
    await Promise.all([
      store.setIn(['added'], {}),
      store.setIn(['added', 7], undefined),
      store.setIn(['rows', 2], 0),
    ])
    expect(spell(store.getState())).toBe(
      spell({ ...state, rows: [...state.rows, 0], added: { 7: undefined } }),
    )
    expect(spell(handle.getState())).toBe(spell(store.getState()))
  })

  test('treats every key as data', async () => {
    const { store, handle } = open({}, { state: { form: {} } })
    await store.ready
    for (const path of [['__proto__'], ['form', '__proto__'], ['form', 'constructor']]) {
      expect((await failureOf(store.setIn([...path, 'polluted'], 1))).code).toBe('BAD_PATH')
      await Promise.all([store.setIn(path, {}), store.setIn([...path, 'a'], 1)])
    }
    const expected = '{"form":{"__proto__":{"a":1},"constructor":{"a":1}},"__proto__":{"a":1}}'
    expect([store.getState(), handle.getState()].map((one) => JSON.stringify(one))).toEqual([
      expected,
      expected,
    ])
    expect([store.getState().a, store.getState().form.a, {}.polluted]).toEqual(Array(3).fill(undefined))
  })

  test.each([
    [['from', 'name'], 'from is missing'],
    [['form', 'name', 'first'], 'form.name is no plain object'],
    [['index', 'a'], 'index is no plain object'],
    [['rows', 2, 'done'], 'rows.2 is missing'],
    [['rows', 3], 'from 0 to 2'],
    [['rows', -1], 'from 0 to 2'],
    [['rows', 0.5], 'from 0 to 2'],
    [['rows', 'length'], 'from 0 to 2'],
    [['form', undefined], 'strings and numbers'],
    [[], 'strings and numbers'],
  ])('refuses the path %j', async (path, hint) => {
    const { store, handle, errors } = open({}, { state })
    await store.ready
    const before = store.getState()
    const error = await failureOf(store.setIn(path, 0))
    expect(error).toMatchObject({ code: 'BAD_PATH', message: expect.stringContaining(hint) })
    expect([store.getState(), handle.getState(), errors]).toEqual([before, state, [error]])
  })

  test('refuses a value that cannot cross, and a path that is no array', async () => {
    const { store } = open({}, { state })
    await store.ready
    const error = await failureOf(store.setIn(['form'], { onClick() {} }))
    expect(error.message).toContain('setIn was given a function at onClick')
    expect(() => store.setIn('form.name', 'A')).toThrow('as an array')
    expect(store.getState()).toEqual(state)
  })

  test('writes into a slice, and under a view only to keys that pass through', async () => {
    const { store, handle } = open(
      {},
      {
        state: { rows: [{ done: true }, { done: false }], secret: { token: 't' } },
        slices: { form: slice({ state: { name: '' }, actions: {} }) },
        view: ({ form, rows }) => ({ form, rows: rows.toReversed(), derived: { size: rows.length } }),
      },
    )
    await store.setIn(['form', 'name'], 'A')
    const before = handle.getState()
    for (const path of [
      ['rows', 0, 'done'],
      ['derived', 'size'],
      ['secret', 'token'],
      ['secret', 'a', 'b'],
    ]) {
      expect((await failureOf(store.setIn(path, true))).code, path.join()).toBe('READ_ONLY')
    }
    expect((await failureOf(store.setIn(['form', 'a', 'b'], 1))).code).toBe('BAD_PATH')
    expect(handle.getState()).toBe(before)
    expect(store.getState()).toEqual({
      form: { name: 'A' },
      rows: before.rows.toReversed(),
      derived: { size: 2 },
    })
  })
})

test('setIn sends only its value', async () => {
  const { store, pagePort, hostPort } = portStore({}, { state: { rows: makeRows(5000) } })
  await store.ready
  const meters = [meter(pagePort), meter(hostPort)]
  await store.setIn(['rows', 2500, 'starred'], true)
  for (const one of meters) expect(one.stop()).toBeLessThan(300)
})

test('a pending setIn lies over what arrives, and an index is a position on arrival', async () => {
  const { store, handle } = portStore({}, { state })
  await store.ready
  handle.freeze()
  const calls = [store.setIn(['form', 'name'], 'A'), store.setIn(['rows', 1, 'done'], true)]
  const { rows } = store.getState()
  handle.setState(rate(handle.getState(), 5))
  await expect.poll(() => store.getState().form).toEqual({ name: 'A', rating: 5 })
  expect(store.getState().rows).toEqual(rows)
  expect(store.getState().rows[0]).toBe(rows[0])
  handle.setState({ rows: [] })
  await expect.poll(() => store.getState().rows).toEqual([])
  handle.unfreeze()
  expect((await Promise.allSettled(calls)).map(({ reason }) => reason?.code)).toEqual([undefined, 'BAD_PATH'])
  expect(store.getState()).toEqual(handle.getState())
})

test('no state that anyone has seen changes afterwards', async () => {
  const { store } = portStore({}, { state })
  await store.ready
  const form = { name: 'own' }
  const seen = []
  const look = () => seen.push([store.getState(), spell(store.getState())])
  void store.setIn(['form'], form)
  void store.setIn(['form', 'name'], 'A')
  look()
  void store.setIn(['form', 'name'], 'B')
  look()
  await store.setState({ form: { name: 'C' } })
  await sleep()
  for (const [then, spelled] of seen) expect(spell(then)).toBe(spelled)
  expect(form).toEqual({ name: 'own' })
})

describe('an action on the page, before the store is ready,', () => {
  const add = ({ notes = [] }, note) => ({ notes: [...notes, note] })
  /** The view makes the worker's state win over the page's, as stored state does. */
  const open = (initial, notes) =>
    portStore({}, { initial, state: { notes, text: 'old' }, view: (all) => all })

  test.each([{ notes: [] }, {}])(
    'shows at once, and is refused if it built on the guess %j',
    async (initial) => {
      const { store, handle, errors } = open(initial, ['stored'])
      const calls = ['x', 'y'].map((note) => failureOf(store.action(add)(note)))
      expect(store.getState().notes).toEqual(['x', 'y'])
      const refusal = { code: 'EARLY_WRITE', message: expect.stringContaining('"notes"') }
      expect(await Promise.all(calls)).toMatchObject([refusal, refusal])
      expect([store.getState().notes, handle.getState().notes, errors.length]).toEqual([
        ['stored'],
        ['stored'],
        2,
      ])
    },
  )

  test('is refused too if it ends after the store is ready', async () => {
    const { store } = open({ notes: [] }, ['stored'])
    const call = store.action(async (early) => (await store.ready, add(early, 'x')))()
    expect((await failureOf(call)).code).toBe('EARLY_WRITE')
  })

  test('is taken if the guess was right, or if it wrote only what it did not read', async () => {
    const { store, handle } = open({ notes: [{ id: 1 }], text: '', copy: 0 }, [{ id: 1 }])
    await Promise.all([
      store.action(add)('x'),
      store.action(add)('y'),
      store.action(({ text }) => ({ copy: text.length }))(),
      store.action(() => ({ text: 'new' }))(),
    ])
    expect(handle.getState()).toEqual({ notes: [{ id: 1 }, 'x', 'y'], text: 'new', copy: 0 })
  })

  test('may put the state that it was given into its patch', async () => {
    const { store, handle } = portStore({}, { initial: { count: 1 } })
    await Promise.all([store.action((all) => all)(), store.action((all) => ({ past: [all] }))()])
    expect(spell(handle.getState())).toBe(spell({ count: 1, past: [{ count: 1 }] }))
    expect(spell(structuredClone(store.getState()))).toBe(spell(handle.getState()))
  })

  test('differs from setState, which is always taken', async () => {
    const { store } = open({ notes: [] }, ['stored'])
    await store.setState(add(store.getState(), 'x'))
    expect(store.getState().notes).toEqual(['x'])
  })
})
