import { shallowEqual, transfer } from 'sidesaga'
import { call, delay, put } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, modes, portStore, sleep } from '../support/stores.ts'

const actions = {
  inc: (state) => ({ count: state.count + 1 }),
  keep: (_state, ...args) => ({ args }),
  same: () => ({}),
  *count(_state, to) {
    for (let count = 1; count <= to; count++) yield put({ count })
  },
  *wait() {
    yield delay(60_000)
  },
}
const state = { count: 0 }

describe.each(modes)('the page, %s,', (_mode, open) => {
  test('captures arguments at the call, before and after it is ready', async () => {
    const { dispatch, getState } = open(actions, { state }).store
    for (let round = 0; round < 2; round++) {
      const list = [round]
      const call = dispatch('keep', list)
      list.push('late')
      await call
      expect(getState().args).toEqual([[round]])
    }
  })

  test('gives each of many calls in one task its own arguments and outcome', async () => {
    function* echo(_state, number) {
      if (number % 1000 === 7) throw new Error(`no ${number}`)
      return yield number % 100 ? undefined : number
    }
    const { store } = open({ echo, other() {} })
    const numbers = Array.from({ length: 20_000 }, (_, at) => at)
    const isRefused = (number) => number === 5001
    const outcomes = numbers.map((number) => {
      if (number % 300 === 0) void store.dispatch('other')
      return store
        .dispatch('echo', isRefused(number) ? Symbol() : number)
        .catch((error) => error.code ?? error.message)
    })
    const expected = (number) => (number % 1000 === 7 ? `no ${number}` : number % 100 ? undefined : number)
    expect(await Promise.all(outcomes)).toEqual(
      numbers.map((at) => (isRefused(at) ? 'NOT_CLONEABLE' : expected(at))),
    )
  })

  test('leaves out trailing events', async () => {
    const { store } = open(actions, { state })
    await store.action('keep')(1, new Event('click'), { nativeEvent: {}, stopPropagation() {} })
    expect(store.getState().args).toEqual([1])
  })

  test('dispatches action objects and functions', async () => {
    const { store } = open(actions, { state })
    const result = await store.dispatch(async (dispatch, getState) => {
      await dispatch({ type: 'keep', id: 1 })
      return getState().args
    })
    expect(result).toEqual([{ type: 'keep', id: 1 }])
  })

  test('tells subscribers of every commit, even one that changes nothing', async () => {
    const { store } = open(actions, { state })
    await store.ready
    const log = []
    const listener = ({ state, action }) => log.push(`${action} ${state.count}`)
    store.subscribe(listener)
    await store.dispatch('count', 3000)
    const before = store.getState()
    await store.dispatch('same')
    expect(store.getState()).toBe(before)
    store.unsubscribe(listener)
    await store.dispatch('inc')
    expect(log).toEqual([
      '@init 0',
      ...Array.from({ length: 3000 }, (_, at) => `count ${at + 1}`),
      'same 3000',
    ])
  })

  test('tells observers only of changes, and merges rapid ones', async () => {
    const { store } = open(actions, { state })
    await store.ready
    const log = []
    const stop = store.observe(
      (now) => now.count,
      (count, previous) => log.push([previous, count]),
    )
    await store.dispatch('keep')
    expect(log).toEqual([])
    await store.dispatch('count', 20_000)
    stop()
    await store.dispatch('inc')
    expect(log.length).toBeLessThan(10_000)
    expect(log.map(([previous]) => previous)).toEqual([0, ...log.slice(0, -1).map(([, count]) => count)])
    expect(log.at(-1)[1]).toBe(20_000)
  })

  test('goes on after a listener throws', async () => {
    const { store, errors } = open(actions, { state })
    await store.ready
    const heard = []
    store.observe(() => JSON.parse('{'))
    store.observe(
      (now) => now.count && now.missing.field,
      () => {},
    )
    store.observe((now) => heard.push(now.count))
    await store.dispatch('inc')
    expect(heard).toEqual([1])
    expect(errors.map((error) => error.name)).toEqual(['SyntaxError', 'TypeError'])
  })

  test('shows setState at once and once, in order with dispatches', async () => {
    const { store, handle } = open(actions, { state })
    await store.ready
    const log = []
    store.subscribe(({ state, action }) => log.push(`${action} ${state.count}`))
    const calls = [store.setState({ count: 10, user: { name: 'a' } })]
    const { user } = store.getState()
    expect(user).toEqual({ name: 'a' })
    await Promise.all([...calls, store.dispatch('inc')])
    expect(log).toEqual(['@init 0', '@setState 10', 'inc 11'])
    expect(store.getState().user).toBe(user)
    await store.setState({ only: 1 }, true)
    expect([store.getState(), handle.getState()]).toEqual([{ only: 1 }, { only: 1 }])
  })

  test('keeps its own objects through setState, and tells of it once', async () => {
    const rows = [1, 2, 3].map((id) => ({
      id,
      due: new Date(id),
      tags: new Set([id]),
      by: new Map([[id, {}]]),
    }))
    const { store } = open({}, { state: { rows } })
    await store.ready
    const actions = []
    store.subscribe(({ action }) => actions.push(action))
    const reversed = store.getState().rows.toReversed()
    await store.setState({ rows: reversed })
    expect(store.getState().rows).toBe(reversed)
    expect(actions).toEqual(['@init', '@setState'])
  })

  test('binds functions that run on the page and keep their events', async () => {
    const { store, handle, errors } = open(actions, { state })
    await store.ready
    void store.action((now, event) => ({ count: now.count + event.type.length }))(new Event('input'))
    expect(store.getState().count).toBe(5)
    await store.action(async (now) => ({ count: now.count * 2 }))()
    expect(handle.getState().count).toBe(10)
    const error = await failureOf(store.action(() => JSON.parse('{'))())
    expect(errors).toEqual([error])
  })

  test('moves marked buffers both ways', async () => {
    let returned
    const { store } = open({
      *double(_state, { bytes }) {
        returned = bytes.map((byte) => byte * 2)
        return yield transfer({ returned }, [returned.buffer])
      },
    })
    for (const when of ['early', 'ready']) {
      const bytes = Uint8Array.of(1, 2)
      const call = store.dispatch('double', { bytes: transfer(bytes, [bytes.buffer]) })
      expect(bytes.length, when).toBe(0)
      expect([...(await call).returned]).toEqual([2, 4])
      expect(returned.length).toBe(0)
    }
  })

  test('hears of a cleanup that fails on destroy', async () => {
    function* hold() {
      try {
        yield* delay(60_000)
      } finally {
        yield* call(async () => JSON.parse(await sleep(5)))
      }
    }
    const { store, errors } = open({ hold, ping() {} })
    void store.dispatch('hold')
    await store.dispatch('ping')
    store.destroy()
    await vi.waitFor(() => expect(errors).toMatchObject([{ name: 'SyntaxError', action: 'hold' }]))
  })

  test('rejects what is pending on destroy, and later calls, as no failure', async () => {
    const { store, errors } = open(actions, { state })
    await store.ready
    const call = store.dispatch('wait')
    void store.dispatch('wait')
    store.destroy()
    expect(store.status).toBe('closed')
    expect((await failureOf(call)).code).toBe('CLOSED')
    expect((await failureOf(store.dispatch('inc'))).code).toBe('CLOSED')
    expect((await failureOf(store.setState({ count: 9 }))).code).toBe('CLOSED')
    expect([store.getState(), errors]).toEqual([state, []])
  })
})

test('a subscriber hears null before the connection, and then @init', async () => {
  const { store } = portStore(actions, { state, initial: { count: 4 } })
  const log = []
  store.subscribe((commit) => log.push(commit))
  expect(store.status).toBe('connecting')
  await store.dispatch('inc')
  expect(log).toEqual([
    { state: { count: 4 }, action: null },
    { state: { count: 4 }, action: '@init' },
    { state: { count: 5 }, action: 'inc' },
  ])
})

test('a subscriber hears each commit of the root saga', async () => {
  function* start() {
    for (let count = 1; count <= 100; count++) yield* put({ count })
  }
  const { store } = portStore({}, { state: { count: 0 }, start })
  const counts = []
  store.subscribe(({ state, action }) => action === '@start' && counts.push(state.count))
  await vi.waitFor(() => expect(store.getState().count).toBe(100))
  expect(counts).toHaveLength(100)
})

test("an inline store's onError hears of a root saga whose cleanup fails", async () => {
  function* start() {
    try {
      yield* delay(60_000)
    } finally {
      JSON.parse('{')
    }
  }
  const { store, errors } = inlineStore({}, { start })
  store.destroy()
  await vi.waitFor(() => expect(errors).toMatchObject([{ name: 'SyntaxError' }]))
})

test('no older echo overwrites what was typed', async () => {
  const { store, handle } = portStore(actions, { state: { count: 0, text: '' } })
  await store.ready
  const shown = []
  store.observe(
    (now) => now.text,
    (text) => shown.push(text),
  )
  handle.freeze()
  const typed = ['a', 'ab', 'abc', 'abcd']
  for (const text of typed) {
    void store.setState({ text })
    handle.setState({ count: text.length })
    await sleep(2)
  }
  handle.unfreeze()
  await store.dispatch('inc')
  expect(shown).toEqual(typed)
  expect(store.getState()).toEqual({ count: 5, text: 'abcd' })
})

test('patches that merge into one commit do not show again while a watch is live', async () => {
  const { store, handle } = portStore(
    {},
    { state: { text: '' }, queries: { size: ({ text }) => text.length } },
  )
  // So many commits in one frame are held, and merge.
  const texts = Array.from({ length: 200 }, (_, at) => 'a'.repeat(at + 1))
  store.watch('size', [], () => {})
  await store.ready
  const seen = []
  store.observe(({ text }) => seen.push(text))
  await Promise.all(texts.map((text) => store.setState({ text })))
  expect([seen, handle.getState().text]).toEqual([texts, texts.at(-1)])
})

test.runIf(isDevelopment).each([
  ['the mirror', async (store) => void store.getState().data.rows.reverse()],
  [
    'a patch',
    async (store, rows = [{ id: 7 }, { id: 8 }]) => {
      await store.setState({ data: { rows } })
      rows.length = 0
    },
  ],
])('an array of %s that the page changes in place is reported', async (_what, spoil) => {
  const drop = ({ data }) => ({ data: { rows: data.rows.slice(1) } })
  const { store, errors } = portStore(
    { drop },
    { state: { data: { rows: [1, 2, 3, 4].map((id) => ({ id })) } } },
  )
  await store.dispatch('drop')
  await spoil(store)
  expect(errors).toEqual([])
  await store.dispatch('drop')
  expect(errors).toMatchObject([{ code: 'MUTATED_STATE', message: expect.stringContaining('data.rows') }])
})

const filler = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`k${at}`, {}]))

test.runIf(isDevelopment).each([
  ['columns[0].cards', (cards) => ({ columns: [{ cards }] }), (state) => state.columns[0].cards],
  [
    'byId.k200.cards',
    (cards) => ({ byId: { ...filler, k200: { cards } } }),
    (state) => state.byId.k200.cards,
  ],
  ['map.a[0]', (cards) => ({ map: new Map([['a', [cards]]]) }), (state) => state.map.get('a')[0]],
])(
  'in development, a sort in place is reported however deep it lies: %s',
  async (path, stateWith, cardsOf) => {
    const cards = Array.from({ length: 40 }, (_, id) => ({ id }))
    const drop = (state) => stateWith(cardsOf(state).slice(1))
    const { store, errors } = portStore({ drop }, { state: stateWith(cards) })
    await store.dispatch('drop')
    cardsOf(store.getState()).sort((a, b) => b.id - a.id)
    await store.dispatch('drop')
    expect(errors).toMatchObject([{ code: 'MUTATED_STATE', message: expect.stringContaining(path) }])
  },
)

test("a query's result is the caller's own, to change and to set", async () => {
  const drop = ({ rows }) => ({ rows: rows.slice(1) })
  const { store, errors } = portStore({ drop }, { queries: { all: () => [{ id: 1 }, { id: 2 }, { id: 3 }] } })
  const rows = await store.query('all')
  rows.reverse()
  await store.setState({ rows })
  await store.dispatch('drop')
  expect([store.getState().rows, errors]).toEqual([[{ id: 2 }, { id: 1 }], []])
})

test.runIf(isDevelopment)(
  'a patch that is changed after the call does not make the mirror drift',
  async () => {
    const { store, handle } = portStore(actions, { state })
    const user = { name: 'a' }
    const call = store.setState({ user })
    user.name = 'b'
    await call
    expect(store.getState()).toEqual(handle.getState())
  },
)

test('subscribers hear commits in order when one of them sets state', async () => {
  const { store } = portStore(actions, { state })
  await store.ready
  const log = []
  store.subscribe(({ action }) => action === 'inc' && store.setState({ flag: true }))
  store.subscribe(({ action }) => log.push(action))
  await store.dispatch('inc')
  expect(log).toEqual(['@init', 'inc', '@setState'])
})

test.each([
  [{ a: NaN }, { a: NaN }, true],
  [[1, 2], [1, 2], true],
  [{ a: undefined }, { b: undefined }, false],
  [{ a: {} }, { a: {} }, false],
  [[], {}, false],
  [new Date(1), new Date(2), false],
])('shallowEqual(%o, %o) is %s', (a, b, expected) => expect(shallowEqual(a, b)).toBe(expected))
