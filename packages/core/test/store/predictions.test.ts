import { predictions } from 'sidesaga'
import { call, callAction, delay, latest, put, replace, slice, takeEvery } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { block } from '../support/block.ts'
import { failureOf, modes, portStore, sleep } from '../support/stores.ts'
import { makeRows } from '../support/traffic.ts'

const add = ({ items }, item) => ({ items: [...items, item] })
const star = ({ rows }, id) => ({
  rows: rows.map((row) => (row.id === id ? { ...row, starred: true } : row)),
})
const state = { items: [], rows: makeRows(20), other: 0 }
const predicting = (map) => ({ state, page: { optimistic: predictions(map) } })

/** Each distinct list that a subscriber sees from now on. */
function listsSeen(store) {
  const seen = []
  store.subscribe(({ state }) => seen.at(-1) !== state.items.join('') && seen.push(state.items.join('')))
  return seen
}

describe.each(modes)('a prediction, %s,', (_mode, open) => {
  test('shows at once, and if it was right the answer renders nothing', async () => {
    const { store } = open({ star }, predicting({ star }))
    await store.ready
    const before = store.getState()
    const renders = []
    store.observe((now) => renders.push(now))
    const call = store.dispatch('star', 3)
    const shown = store.getState()
    expect(shown.rows.filter((row, at) => row !== before.rows[at])).toMatchObject([{ id: 3, starred: true }])
    await call
    expect(store.getState()).toBe(shown)
    expect(renders).toHaveLength(1)
  })

  const adders = {
    'a plain action': add,
    'an async action': async (_state, item) => (await sleep(), (now) => add(now, item)),
    'a saga that ends with its put': function* (_state, item) {
      yield* delay(1)
      yield* put((now) => add(now, item))
    },
    'a saga that is busy before its put': function* (_state, item) {
      block(8)
      yield* put((now) => add(now, item))
    },
    'a saga that calls an action': function* (_state, item) {
      yield* callAction('nothing')
      yield* callAction('plain', item)
    },
    'an action under a policy': latest(add, { key: (item) => item }),
  }
  test.each(Object.keys(adders))(
    'of %s never shows twice, nor goes before the commit comes',
    async (kind) => {
      const actions = { add: adders[kind], plain: add, nothing() {} }
      const { store } = open(actions, {
        ...predicting({ add }),
        queries: { size: ({ items }) => items.length },
      })
      // The answers wait for live queries, and the commits do not.
      store.watch('size', [], () => {})
      await store.ready
      const seen = listsSeen(store)
      await Promise.all(['a', 'b', 'c'].map((item) => store.dispatch('add', item)))
      expect(seen).toEqual(['', 'a', 'ab', 'abc'])
    },
  )

  test('of a plain action goes with its commit, though a watcher commits before the answer', async () => {
    function* start() {
      yield* takeEvery('add', function* () {
        block(8)
        yield* put(({ other }) => ({ other: other + 1 }))
      })
    }
    const { store } = open({ add }, { ...predicting({ add }), start })
    await store.ready
    const seen = listsSeen(store)
    await Promise.all(['a', 'b'].map((item) => store.dispatch('add', item)))
    expect([seen, store.getState().other]).toEqual([['', 'a', 'ab'], 2])
  })

  test('goes if its dispatch fails or is cancelled, and later ones stay', async () => {
    const gates = { a: gate(), b: gate(), c: gate() }
    function* slow(_state, item) {
      yield* call(() => gates[item].promise)
      yield* put((now) => add(now, item))
    }
    const { store } = open({ add: slow }, predicting({ add }))
    await store.ready
    const seen = listsSeen(store)
    const [a, b, c] = ['a', 'b', 'c'].map((item) => store.dispatch('add', item))
    gates.a.resolve(Promise.reject(new Error('no')))
    await failureOf(a)
    b.cancel()
    await failureOf(b)
    gates.c.resolve()
    await c
    expect(seen).toEqual(['', 'a', 'ab', 'abc', 'bc', 'c'])
  })

  test('gets the whole state for the action of a slice, and is never sent', async () => {
    const user = slice({
      state: { name: '' },
      actions: { rename: async (_user, name) => ({ name: name.trim() }) },
    })
    const optimistic = predictions({
      'user/rename': (all, name) => ({ user: { ...all.user, name }, guess: 1 }),
    })
    const { store, handle } = open({}, { slices: { user }, page: { optimistic } })
    await store.ready
    const log = []
    store.subscribe(({ action, state }) => log.push([action, state]))
    await store.dispatch('user/rename', ' A ')
    expect(log.slice(1)).toEqual([
      ['@prediction', { user: { name: ' A ' }, guess: 1 }],
      ['user/rename', { user: { name: 'A' } }],
    ])
    expect(handle.getState()).toEqual({ user: { name: 'A' } })
  })
})

function gate() {
  const made = {}
  made.promise = new Promise((resolve) => (made.resolve = resolve))
  made.promise.catch(() => {})
  return made
}

/** A store whose worker takes no calls until `handle.unfreeze()`. */
async function heldStore(actions, map) {
  const opened = portStore(actions, predicting(map))
  await opened.store.ready
  opened.handle.freeze()
  const arrive = async (patch) => {
    const other = opened.handle.getState().other + 1
    opened.handle.setState({ ...patch, other })
    await expect.poll(() => opened.store.getState().other, { interval: 1 }).toBe(other)
  }
  return { ...opened, arrive }
}

test('a prediction is applied again over each state, with its arguments as they were', async () => {
  const { store, handle, arrive } = await heldStore({ add, star }, { add, star })
  const item = { text: 'mine' }
  const calls = [store.dispatch('add', item), store.dispatch('star', 3)]
  item.text = 'changed'
  const { rows } = store.getState()
  await arrive({ items: ['theirs'] })
  expect(store.getState().items).toEqual(['theirs', { text: 'mine' }])
  expect(store.getState().rows).toBe(rows)
  await arrive({ rows: handle.getState().rows.slice(1) })
  expect(store.getState().rows.filter((row) => !rows.includes(row))).toMatchObject([{ id: 3, starred: true }])
  const shown = store.getState()
  handle.unfreeze()
  await Promise.all(calls)
  expect(store.getState()).toBe(shown)
  expect(shown).toEqual(handle.getState())
})

test.each([
  [
    { 0: 'a', 1: 'b' },
    { 0: 'a', 2: 'b' },
  ],
  [
    { 0: 'a', 1: 'b' },
    { 0: 'a', name: 'b' },
  ],
  [
    { 0: 'a', 70: 'b' },
    { 0: 'a', 71: 'b' },
  ],
  [['a'], Object.assign(['a'], { length: 2 })],
])('a prediction of %j is not mistaken for the same values in %j', async (predicted, items) => {
  const { store, handle } = await heldStore(
    { fill: () => ({ items }) },
    { fill: () => ({ items: predicted }) },
  )
  const call = store.dispatch('fill')
  expect(store.getState().items).toBe(predicted)
  handle.unfreeze()
  await call
  expect(store.getState().items).toStrictEqual(items)
})

test('a prediction that was partly wrong keeps the objects of the part that was right', async () => {
  const actions = { star: (now, id) => ({ ...star(now, id), items: ['stamp'] }) }
  const { store, handle } = await heldStore(actions, { star })
  const call = store.dispatch('star', 3)
  const { rows } = store.getState()
  handle.unfreeze()
  await call
  expect([store.getState().rows === rows, store.getState().items]).toEqual([true, ['stamp']])
})

test.each([
  ['throws', () => JSON.parse('{'), { name: 'SyntaxError' }],
  ['is async', async () => ({}), { code: 'BAD_RESULT' }],
  ['is a saga', function* () {}, { code: 'BAD_RESULT' }],
])('a prediction that %s is reported once and skipped', async (_what, broken, error) => {
  const { store, handle, errors, arrive } = await heldStore({ add, broken: add }, { add, broken })
  const calls = [store.dispatch('broken', 'a'), store.dispatch('add', 'b')]
  await arrive()
  await arrive()
  expect(store.getState().items).toEqual(['b'])
  handle.unfreeze()
  await Promise.all(calls)
  expect([store.getState().items, errors]).toMatchObject([['a', 'b'], [error]])
})

test('a prediction may replace the state or give nothing, and stands for an action object too', async () => {
  const map = { none: () => false, reset: () => replace({ items: [] }), add }
  const { store, errors } = await heldStore(map, map)
  const before = store.getState()
  void store.dispatch('none')
  void store.dispatch('toString')
  expect(store.getState()).toBe(before)
  void store.dispatch('reset')
  void store.dispatch({ type: 'add' })
  expect([store.getState(), errors]).toEqual([{ items: [{ type: 'add' }] }, []])
})

test('a dispatch that cannot be sent shows nothing, and destroy takes predictions away', async () => {
  const { store } = await heldStore({ add }, { add })
  const seen = listsSeen(store)
  expect((await failureOf(store.dispatch('add', () => {}))).code).toBe('NOT_CLONEABLE')
  void store.dispatch('add', 'a')
  store.destroy()
  expect(seen).toEqual(['', 'a', ''])
})

test.each([[undefined], [{ add: 1 }]])('predictions(%j) says how to write it', (map) => {
  expect(() => predictions(map)).toThrow('Write predictions({')
})

test.each([
  ['an observer', 'observe'],
  ['a subscriber', 'subscribe'],
])('with %s, n pending predictions run a bounded number of times each', async (_who, listen) => {
  let runs = 0
  const up = ({ other }) => ({ other: other + 1 })
  const actions = { up: async () => (await sleep(), up) }
  const counted = (now) => (runs++, up(now))
  const { store } = portStore(actions, predicting({ up: counted }))
  await store.ready
  store[listen](() => {})
  await Promise.all(Array.from({ length: 500 }, () => store.dispatch('up')))
  expect(store.getState().other).toBe(500)
  expect(runs).toBeLessThanOrEqual(3 * 500)
})

test('the answers to many pending setStates do not apply the later changes again', async () => {
  let runs = 0
  const { store, handle } = portStore({ add }, predicting({ add: (now, item) => (runs++, add(now, item)) }))
  await store.ready
  store.subscribe(() => {})
  const calls = Array.from({ length: 400 }, (_, at) => store.setState({ [`key${at}`]: at }))
  await Promise.all([...calls, store.dispatch('add', 'last')])
  expect([store.getState(), runs]).toEqual([handle.getState(), 1])
})

test('a predicted saga shows its progress at each wait, under its prediction', async () => {
  const done = gate()
  function* slow(_state, item) {
    yield* put({ other: 1 })
    yield* call(() => done.promise)
    yield* put((now) => add(now, item))
  }
  const { store } = portStore({ add: slow }, predicting({ add }))
  const dispatched = store.dispatch('add', 'a')
  await expect.poll(store.getState, { interval: 1 }).toMatchObject({ other: 1, items: ['a'] })
  done.resolve()
  await dispatched
  expect(store.getState().items).toEqual(['a'])
})
