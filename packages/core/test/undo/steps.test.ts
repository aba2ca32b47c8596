import { createStore } from 'sidesaga'
import { undoHistory } from 'sidesaga/undo'
import { callAction, delay, put, replace, runStore, slice, takeEvery } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, sleep } from '../support/stores.ts'
import { storeWithHistory } from './support.ts'

const counter = (history, options) =>
  storeWithHistory({ n: 0, other: 0 }, { keys: ['n'], ...history }, options)
const counts = (states) => states.map(({ n }) => n)

describe('a step', () => {
  test('is one dispatch, however many commits and called actions it has', async () => {
    const actions = {
      *twice() {
        yield* put({ n: 1 })
        yield* delay(1)
        yield* callAction('set', { n: 2 })
      },
    }
    const { store, undoAll, redoAll } = await counter({}, { actions })
    await store.dispatch('twice')
    await store.dispatch('set', { n: 3 })
    expect(counts(await undoAll())).toEqual([2, 0])
    expect(counts(await redoAll())).toEqual([2, 3])
  })

  test('leaves what lies outside its places, and gives back the same objects', async () => {
    const row = { id: 1 }
    const keys = [['list', 'rows']]
    const { store, handle } = await storeWithHistory({ list: { rows: [row], status: 'idle' } }, { keys })
    const { rows } = handle.getState().list
    await store.dispatch('set', { list: { rows: [], status: 'busy' } })
    await store.dispatch('history/undo')
    expect(store.getState()).toEqual({ list: { rows: [row], status: 'busy' } })
    expect(handle.getState().list.rows).toBe(rows)
  })

  test('is not made by a dispatch that changes other keys, or sets equal data', async () => {
    const data = () => ({ tags: new Set(['a']), at: new Date(5), byId: new Map([[1, [{ a: 1 }]]]) })
    const { store, undoAll } = await storeWithHistory({ doc: data(), other: 0 }, { keys: ['doc'] })
    await store.dispatch('set', { other: 1 })
    await store.dispatch('set', { doc: data() })
    expect(await undoAll()).toEqual([])
  })

  test('adds and deletes keys, `__proto__` too', async () => {
    const actions = { drop: ({ a: _a, ...rest }) => replace(rest) }
    const keys = ['a', 'b', ['doc', '__proto__']]
    const { store, undoAll, redoAll } = await storeWithHistory({ a: 1, doc: {} }, { keys }, { actions })
    await store.dispatch('set', { b: undefined })
    await store.dispatch('drop')
    await store.dispatch('set', { doc: { ['__proto__']: 5 } })
    const last = JSON.stringify(store.getState().doc)
    expect((await undoAll()).map((state) => Object.keys(state).sort().join())).toEqual([
      'b,doc',
      'a,b,doc',
      'a,doc',
    ])
    expect(Object.keys(store.getState().doc)).toEqual([])
    await redoAll()
    expect([JSON.stringify(store.getState().doc), last]).toEqual(['{"__proto__":5}', '{"__proto__":5}'])
  })

  test('is made by a setState, and by a run of setIns to one path', async () => {
    const state = { form: { title: '', body: '' }, other: 0 }
    const { store, undoAll } = await storeWithHistory(state, { keys: ['form'], actions: [] })
    for (const title of ['a', 'ab', 'abc']) store.setIn(['form', 'title'], title)
    store.setIn(['form', 'body'], 'x')
    store.setIn(['other'], 1)
    store.setIn(['form', 'body'], 'xy')
    store.setIn(['form', 'title'], 'abcd')
    store.setState({ form: { title: 'T', body: 'B' } })
    store.setState({ form: { title: 'U', body: 'B' } })
    const forms = (await undoAll()).map(({ form }) => `${form.title}|${form.body}`)
    expect(forms).toEqual(['T|B', 'abcd|xy', 'abc|xy', 'abc|', '|'])
  })

  test('of setIns ends at an undo', async () => {
    const { store, undoAll } = await counter()
    store.setIn(['n'], 1)
    await store.dispatch('set', { n: 2 })
    await store.dispatch('history/undo')
    store.setIn(['n'], 3)
    expect(counts(await undoAll())).toEqual([1, 0])
  })

  test("of setIns ends at a 'history/break'", async () => {
    const { store, undoAll } = await counter()
    for (const n of [1, 2]) store.setIn(['n'], n)
    store.dispatch('history/break')
    for (const n of [3, 4]) store.setIn(['n'], n)
    expect(counts(await undoAll())).toEqual([2, 0])
  })

  test('ends what could be redone', async () => {
    const { store, redoAll } = await counter()
    await store.dispatch('set', { n: 1 })
    await store.dispatch('history/undo')
    await store.dispatch('set', { n: 2 })
    await store.dispatch('set', { n: 0 })
    expect(await redoAll()).toEqual([])
  })

  test.each([
    [undefined, 100],
    [3, 3],
    [Infinity, 120],
  ])('is forgotten beyond a limit of %s', async (limit, kept) => {
    const { store, undoAll } = await counter({ limit })
    for (let n = 1; n <= 120; n++) await store.dispatch('set', { n })
    expect(await undoAll()).toHaveLength(kept)
    expect(store.getState().n).toBe(120 - kept)
  })
})

describe('the history is cleared by', () => {
  const start = function* () {
    yield* takeEvery('push', function* () {
      yield* put({ n: 9 })
    })
  }
  test.each([
    ['an action that is not listed', ({ store }) => store.dispatch('refresh', { n: 9 })],
    ['the root saga', ({ store }) => store.dispatch('push')],
    ["the worker's own setState", ({ handle }) => handle.setState({ n: 9 })],
  ])('%s', async (_, change) => {
    const made = await counter({ actions: ['set'] }, { start, actions: { push() {} } })
    for (const n of [1, 2]) await made.store.dispatch('set', { n })
    await made.store.dispatch('history/undo')
    await change(made)
    for (const name of ['history/undo', 'history/redo']) {
      await made.store.dispatch(name)
      expect(made.store.getState().n).toBe(9)
    }
  })

  test('the loss of the object that holds a place', async () => {
    const { store, undoAll } = await storeWithHistory(
      { doc: { id: 1, body: '' } },
      { keys: [['doc', 'body']] },
    )
    await store.dispatch('set', { doc: { id: 1, body: 'a' } })
    await store.dispatch('set', { doc: null })
    expect(await undoAll()).toEqual([])
    await store.dispatch('set', { doc: { id: 2, body: 'b' } })
    await store.dispatch('set', { doc: { id: 2, body: 'c' } })
    expect(await undoAll()).toEqual([{ doc: { id: 2, body: 'b' } }])
  })

  test('no refresh that brings the same data', async () => {
    const { store, undoAll } = await storeWithHistory({ rows: [] }, { keys: ['rows'], actions: ['set'] })
    await store.dispatch('set', { rows: [{ id: 1 }] })
    await store.dispatch('refresh', { rows: [{ id: 1 }] })
    expect(await undoAll()).toEqual([{ rows: [] }])
  })
})

test('the status is live, also where no state changes', async () => {
  const { store } = await counter()
  const seen = []
  store.watch('history/status', [], ({ canUndo, canRedo }) => seen.push(`${canUndo} ${canRedo}`))
  await sleep()
  for (const n of [1, 2]) await store.dispatch('set', { n })
  for (const name of ['undo', 'undo', 'undo', 'clear']) await store.dispatch(`history/${name}`)
  expect(seen).toEqual(['false false', 'true false', 'true true', 'false true', 'false false'])
})

test('an undo that is refused keeps its step', async () => {
  let isBroken = false
  const view = (state) => (isBroken ? { fault() {} } : state)
  const { store, undoAll } = await counter({}, { view })
  await store.dispatch('set', { n: 1 })
  isBroken = true
  expect((await failureOf(store.dispatch('history/undo'))).code).toBe('NOT_CLONEABLE')
  isBroken = false
  expect(counts(await undoAll())).toEqual([0])
})

test('it covers a slice, and what a view hides', async () => {
  const slices = {
    todos: slice({ state: { items: [] }, actions: { add: (_, item) => ({ items: [item] }) } }),
  }
  const view = (state) => ({ count: state.todos.items.length })
  const history = { keys: [['todos', 'items']], actions: ['todos/add'] }
  const { store, undoAll } = await storeWithHistory({}, history, { slices, view })
  await store.dispatch('todos/add', 'milk')
  expect(await undoAll()).toEqual([{ count: 0 }])
})

test('under mutable, changes in place spoil no step', async () => {
  const actions = {
    add(state, title) {
      state.rows.push({ title })
      state.rows[0].title += '!'
      return state
    },
  }
  const { store, undoAll, redoAll } = await storeWithHistory(
    { rows: [] },
    { keys: ['rows'] },
    { actions, mutable: true },
  )
  const titles = (states) => states.map(({ rows }) => rows.map(({ title }) => title).join())
  for (const title of 'abc') await store.dispatch('add', title)
  await store.dispatch('history/undo')
  await store.dispatch('add', 'd')
  expect(titles(await undoAll())).toEqual(['a!!,b', 'a!', ''])
  expect(titles(await redoAll())).toEqual(['a!', 'a!!,b', 'a!!!,b,d'])
})

test('two tabs share one history', async () => {
  const scope = { onconnect: null }
  const channels = [new MessageChannel(), new MessageChannel()]
  const connects = new EventTarget()
  Object.assign(connects, scope)
  const history = undoHistory({ keys: ['n'] })
  runStore({ set: (_, patch) => patch }, { state: { n: 0 }, history, endpoint: connects })
  const [first, second] = channels.map(({ port1, port2 }) => {
    connects.dispatchEvent(Object.assign(new Event('connect'), { ports: [port2] }))
    const store = createStore({}, port1)
    onTestFinished(store.destroy)
    return store
  })
  let status
  second.watch('history/status', [], (value) => (status = value))
  await first.dispatch('set', { n: 1 })
  await expect.poll(() => status).toEqual({ canUndo: true, canRedo: false })
  await second.dispatch('history/undo')
  await expect.poll(() => first.getState()).toEqual({ n: 0 })
  await first.dispatch('history/clear')
  await expect.poll(() => status).toEqual({ canUndo: false, canRedo: false })
})

test.each([
  [{ keys: [] }, /keys/],
  [{ keys: 'todos' }, /keys/],
  [{ keys: [[]] }, /keys/],
  [{ keys: ['a'], actions: 'add' }, /actions/],
  [{ keys: ['a'], limit: 0 }, /limit/],
])('undoHistory(%j) is refused', (options, message) => {
  expect(() => undoHistory(options)).toThrow(message)
})

test("a store's own 'history/undo' is not replaced silently", () => {
  const options = { history: undoHistory({ keys: ['n'] }) }
  expect(() => inlineStore({ 'history/undo'() {} }, options)).toThrow(/"history\/undo".*another name/)
})

test("a store keeps a 'history/break' of its own", async () => {
  const { store } = await counter({}, { actions: { 'history/break': () => ({ other: 1 }) } })
  await store.dispatch('history/break')
  expect(store.getState().other).toBe(1)
})

test('the history goes on when a hot swap adds a field, which no undo takes away', async () => {
  let host
  const swapper = { '~addOn': (seam) => (host = seam) }
  const state = { form: { title: '' } }
  const { store, undoAll, redoAll } = await storeWithHistory(state, { keys: ['form', 'tags'] }, { swapper })
  for (const title of ['a', 'b']) await store.dispatch('set', { form: { title } })
  await store.dispatch('history/undo')
  host.commit({ form: { title: 'a', rating: 0 }, tags: [] }, '@swap')
  const withFields = (title) => ({ form: { title, rating: 0 }, tags: [] })
  expect(await undoAll()).toEqual([withFields('')])
  expect(await redoAll()).toEqual(['a', 'b'].map(withFields))
})

test.runIf(isDevelopment)('a listed action that the store lacks gets a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await counter({ actions: ['edti', 'set', '@start'] }, { actions: { edit() {} } })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/undoHistory.*"edti".*Did you mean "edit"/)]])
})
