import { createInlineStore } from 'sidesaga/inline'
import { defineStore, delay, put, replace } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, modes, sleep } from '../support/stores.ts'

const inc = (state) => ({ count: state.count + 1 })
const state = { count: 0, other: 'kept' }

describe.each(modes)('an action, %s,', (_mode, open) => {
  test.each([
    ['a plain object', () => ({ count: 1 }), { count: 1, other: 'kept' }],
    ['a replacement', () => replace({ count: 1 }), { count: 1 }],
    ['a promise', async () => ({ count: 1 }), { count: 1, other: 'kept' }],
    ['a function', () => inc, { count: 1, other: 'kept' }],
    ['a promise of a function', async () => inc, { count: 1, other: 'kept' }],
    ['a put', () => put({ count: 1 }), { count: 1, other: 'kept' }],
    ['undefined', () => undefined, state],
    ['null', () => null, state],
    ['false', () => false, state],
  ])('may return %s', async (_kind, run, expected) => {
    const { store } = open({ run }, { state })
    expect(await store.dispatch('run')).toBeUndefined()
    expect(store.getState()).toStrictEqual(expected)
  })

  test('that is a saga commits by put alone, and its return value is the result', async () => {
    const { store } = open(
      {
        *sync() {
          yield put({ count: 1 })
          return { count: 99 }
        },
        async *async() {
          yield put(inc)
          return put(inc)
        },
      },
      { state },
    )
    expect(await store.dispatch('sync')).toEqual({ count: 99 })
    expect(await store.dispatch('async')).toBeUndefined()
    expect(store.getState().count).toBe(3)
  })

  test.each([0, 5, 'text', true, [[1]], new Date(0), new Map()])('may not return %o', async (result) => {
    const { store } = open({ odd: () => result }, { state })
    const error = await failureOf(store.dispatch('odd'))
    expect(error).toMatchObject({
      code: 'BAD_RESULT',
      action: 'odd',
      message: expect.stringContaining('"odd"'),
    })
    expect(store.getState()).toEqual(state)
  })

  test('that returns a function gives it the state of that moment', async () => {
    const { store } = open({ inc, late: () => sleep(10).then(() => inc) }, { state })
    await Promise.all([store.dispatch('late'), store.dispatch('inc')])
    expect(store.getState().count).toBe(2)
  })

  test('that waits on no timer ends before the next starts', async () => {
    const slowInc = async (now) => {
      for (let hop = 0; hop < 20; hop++) await Promise.resolve()
      return inc(now)
    }
    const { store } = open({ slowInc, inc }, { state })
    await Promise.all(Array.from({ length: 30 }, (_, at) => store.dispatch(at % 3 ? 'slowInc' : 'inc')))
    expect(store.getState().count).toBe(30)
  })

  test('that overlaps another gets its own result, and labels its own commits', async () => {
    const saga = (name, ms) =>
      function* () {
        yield delay(ms)
        yield put({ last: name })
        return name
      }
    const { store } = open({ slow: saga('slow', 60), quick: saga('quick', 1) })
    await store.ready
    const log = []
    store.subscribe(({ state, action }) => log.push([action, state.last]))
    expect(await Promise.all([store.dispatch('slow'), store.dispatch('quick')])).toEqual(['slow', 'quick'])
    expect(log.slice(1)).toEqual([
      ['quick', 'quick'],
      ['slow', 'slow'],
    ])
  })

  test.runIf(isDevelopment).each([
    ['a field', (now) => void (now.a.b = 1)],
    ['a new field', (now) => void (now.a.c = 1)],
    ['a deleted field', (now) => delete now.a.b && null],
    ['an array', (now) => ({ rows: now.rows.sort() })],
    ['a Map', (now) => void now.map.set(1, 1)],
    ['a value of a Map', (now) => void now.map.get('k').push(1)],
    ['a Set', (now) => void now.set.add(1)],
  ])('may not change %s in place', async (_what, change) => {
    const make = () => ({ a: { b: 0 }, rows: [2, 1], map: new Map([['k', []]]), set: new Set() })
    const { store } = open({ change }, { state: make() })
    const error = await failureOf(store.dispatch('change'))
    expect(error.code).toBe('MUTATED_STATE')
    expect(error.message).toMatch(/"change".*mutable/)
    expect(store.getState()).toEqual(make())
  })

  test('may change state in place under mutable, and no state that was handed out changes', async () => {
    const change = (now, b) => {
      now.a.b = b
      now.rows.reverse()
      return now
    }
    const { store } = open({ change }, { state: { a: { b: 0 }, rows: [2, 1] }, mutable: true })
    await store.ready
    const seen = []
    store.subscribe(({ state }) => seen.push(state))
    await Promise.all([store.dispatch('change', 1), store.dispatch('change', 2)])
    expect(seen).toEqual([0, 1, 2].map((b) => ({ a: { b }, rows: b === 1 ? [1, 2] : [2, 1] })))
  })

  test('that spoils mutable state leaves the mirror at its last good state', async () => {
    const spoil = ({ a }) => ({ a: Object.assign(a, { run() {} }) })
    const { store } = open({ spoil, inc }, { state: { a: {}, count: 0 }, mutable: true })
    expect((await failureOf(store.dispatch('spoil'))).code).toBe('NOT_CLONEABLE')
    await store.dispatch('inc')
    expect(store.getState()).toEqual({ a: {}, count: 1 })
  })

  test("starts from the page's initial state merged over the worker's, and keeps the page's objects", async () => {
    const initial = { count: 5, user: { name: 'a' } }
    const { store } = open({ inc }, { state, initial })
    expect(await store.ready).toEqual({ actions: ['inc'], queries: [] })
    expect(store.getState()).toEqual({ ...state, ...initial })
    expect(store.getState().user).toBe(initial.user)
  })
})

test('an inline store is ready at once, and shows a plain action as soon as dispatch returns', async () => {
  const { store } = inlineStore({ inc, later: async (now) => inc(now) }, { state })
  expect(store.status).toBe('ready')
  await store.dispatch('later')
  for (let count = 2; count < 200; count++) {
    void store.dispatch('inc')
    expect(store.getState().count).toBe(count)
  }
})

test('a watch of an async query does not delay an inline dispatch', () => {
  const queries = { count: async (state) => state.count }
  const { store } = inlineStore({ set: (_, count) => ({ count }) }, { state: { count: 0 }, queries })
  store.watch('count', [], () => {})
  for (const count of [1, 2]) {
    void store.dispatch('set', count)
    expect(store.getState().count).toBe(count)
  }
})

test('two mutable stores from one definition do not change each other', async () => {
  const add = ({ list }, item) => (list.push(item), { list })
  const definition = defineStore({ add }, { state: { list: [] }, mutable: true })
  await inlineStore(definition).store.dispatch('add', 'first')
  expect(inlineStore(definition).store.getState()).toEqual({ list: [] })
})

test('two stores from one definition share nothing', async () => {
  const definition = defineStore((handle) => ({ inc, who: () => ({ user: handle.context.user }) }), { state })
  const [one, two] = ['one', 'two'].map((user) => createInlineStore({}, definition, { context: { user } }))
  await Promise.all([one.dispatch('inc'), one.dispatch('who'), two.dispatch('who')])
  expect([one.getState(), two.getState()]).toMatchObject([
    { count: 1, user: 'one' },
    { count: 0, user: 'two' },
  ])
})
