import {
  all,
  call,
  callAction,
  callPage,
  cancel,
  delay,
  fork,
  getContext,
  put,
  replace,
  retry,
  select,
  slice,
  spawn,
  until,
} from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { failureOf, modes, sleep } from '../support/stores.ts'
import { outcomes } from './clock.ts'

describe.each(modes)('%s', (_, makeStore) => {
  test('put commits a patch, an updater or a replacement, and select reads the result', async () => {
    const { store } = makeStore(
      {
        *run() {
          yield put({ a: 1 })
          yield* put((state) => ({ b: state.a + 1 }))
          const seen = [yield* select(), yield* select((state, key) => state[key], 'b')]
          yield* put(replace({ c: 3 }))
          return seen
        },
      },
      { state: { z: 0 } },
    )
    expect(await store.dispatch('run')).toEqual([{ z: 0, a: 1, b: 2 }, 2])
    expect(store.getState()).toEqual({ c: 3 })
  })

  test('a saga commits a returned put, and no other returned value', async () => {
    const { store } = makeStore({
      *plain() {
        return { a: yield 1 }
      },
      *commits() {
        return put({ b: yield 2 })
      },
    })
    expect(await outcomes(store.dispatch('plain'), store.dispatch('commits'))).toEqual([{ a: 1 }, undefined])
    expect(store.getState()).toEqual({ b: 2 })
  })

  test('a refused put throws into the saga and changes nothing', async () => {
    const { store } = makeStore({
      *run() {
        try {
          yield* put({ onClick() {} })
        } catch (error) {
          return error.code
        }
      },
    })
    expect(await store.dispatch('run')).toBe('NOT_CLONEABLE')
    expect(store.getState()).toEqual({})
  })

  test('a yielded promise is awaited, a generator is called, and any other value comes back', async () => {
    function* double(n) {
      return 2 * (yield Promise.resolve(n))
    }
    const { store } = makeStore({
      *run() {
        const seen = [yield Promise.resolve(1), yield double(1), yield [3], yield null, yield]
        try {
          yield Promise.reject(new Error('no'))
        } catch (error) {
          return [...seen, error.message]
        }
      },
    })
    expect(await store.dispatch('run')).toEqual([1, 2, [3], null, undefined, 'no'])
  })

  test('call gives the result of a function, a promise and both kinds of generator', async () => {
    const { store } = makeStore({
      *run() {
        return [
          yield* call((a, b) => a + b, 1, 2),
          yield* call(async (n) => n, 4),
          yield* call(function* (n) {
            return yield* delay(1, n)
          }, 5),
          yield* call(async function* (n) {
            return yield* delay(1, await Promise.resolve(n))
          }, 6),
        ]
      },
    })
    expect(await store.dispatch('run')).toEqual([3, 4, 5, 6])
  })

  test('an async generator mixes await with effects, and catches their failures', async () => {
    const { store } = makeStore({
      async *run(_state, n) {
        yield* put({ n: await Promise.resolve(n) })
        await sleep(1)
        try {
          yield* call(() => Promise.reject(new Error('no')))
        } catch (error) {
          return [yield* select((state) => state.n), error.message]
        }
      },
    })
    expect(await store.dispatch('run', 7)).toEqual([7, 'no'])
  })

  test('until waits for the state, does not wait if it passes, and throws what its test throws', async () => {
    const { store } = makeStore(
      {
        add: ({ n }) => ({ n: n + 1 }),
        wait: (_state, least) => until(({ n }) => n >= least),
        broken: () => until(({ n }) => n && n.a.b),
      },
      { state: { n: 0 } },
    )
    const waits = outcomes(store.dispatch('wait', 0), store.dispatch('wait', 2), store.dispatch('broken'))
    for (let n = 0; n < 3; n++) void store.dispatch('add')
    expect(await waits).toEqual([{ n: 0 }, { n: 2 }, expect.stringContaining('undefined')])
  })

  test('retry counts every attempt, and throws the last error', async () => {
    let tried = 0
    function flaky(goodAt) {
      if (++tried < goodAt) throw new Error(`try ${tried}`)
      return tried
    }
    const { store } = makeStore({ run: (_state, goodAt) => ((tried = 0), retry(3, 1, flaky, goodAt)) })
    expect(await store.dispatch('run', 3)).toBe(3)
    expect(await outcomes(store.dispatch('run', 4))).toEqual(['try 3'])
  })

  test('getContext gives a dependency, and nothing for a key that every object has', async () => {
    const { store } = makeStore(
      { run: () => all([getContext('api'), getContext('toString'), getContext('missing')]) },
      { context: { api: 'v2' } },
    )
    expect(await store.dispatch('run')).toEqual(['v2', undefined, undefined])
  })

  test('start runs once, with the merged state, before the first action', async () => {
    const { store } = makeStore(
      { act: ({ log }) => ({ log: [...log, 'act'] }) },
      {
        state: { log: [] },
        initial: { user: 'ada' },
        *start({ user }) {
          yield* put(({ log }) => ({ log: [...log, user] }))
        },
      },
    )
    await store.dispatch('act')
    expect(store.getState().log).toEqual(['ada', 'act'])
  })

  test('callAction gives a result, and throws a failure or a cancellation', async () => {
    const { store, errors } = makeStore({
      set: (_state, n) => ({ n }),
      get: () => select(({ n }) => n),
      fail: () => Promise.reject(new Error('no')),
      quit: () => cancel(),
      *run() {
        const seen = [yield* callAction('set', 5), yield* callAction('get')]
        for (const name of ['fail', 'quit']) {
          try {
            yield* callAction(name)
          } catch (error) {
            seen.push(error.code ?? error.message)
          }
        }
        return seen
      },
    })
    expect(await store.dispatch('run')).toEqual([undefined, 5, 'no', 'CANCELLED'])
    expect(errors).toEqual([])
  })

  test("callPage gives an exposed function's result, and throws its failure", async () => {
    const expose = { add: async (a, b) => a + b, fail: () => Promise.reject(new Error('denied')) }
    const { store } = makeStore({ ask: (_state, ...args) => callPage(...args) }, { page: { expose } })
    const asked = [['add', 1, 2], ['fail'], ['missing'], ['add', 'a', { b: 1 }]]
    expect(await outcomes(...asked.map((args) => store.dispatch('ask', ...args)))).toEqual([
      3,
      'denied',
      expect.anything(),
      'a[object Object]',
    ])
    expect((await failureOf(store.dispatch('ask', 'missing'))).message).toContain('missing')
  })

  test("a slice's saga sees only its slice, in forks and spawns too", async () => {
    const add = () => put((n) => n + 1)
    function* run() {
      yield* fork(add)
      yield* spawn(add)
      return yield* select()
    }
    const { store } = makeStore({}, { slices: { counter: slice({ state: 0, actions: { run } }) } })
    expect(await store.dispatch('counter/run')).toBe(2)
    expect(store.getState()).toEqual({ counter: 2 })
  })

  test('sagas that end in reverse order get their own results, and their commits their own names', async () => {
    const { store } = makeStore({
      *first() {
        yield* until((state) => state.second)
        yield* put({ first: true })
        return 1
      },
      *second() {
        yield* put({ second: true })
        return 2
      },
    })
    await store.ready
    const names = []
    store.subscribe(({ action }) => names.push(action))
    expect(await outcomes(store.dispatch('first'), store.dispatch('second'))).toEqual([1, 2])
    expect(names.slice(-2)).toEqual(['second', 'first'])
  })
})

test('an effect is a plain value that a test can compare', () => {
  expect(call(Math.max, 1, 2)).toMatchObject({ type: 'call', args: [Math.max, 1, 2] })
  expect(put({ a: 1 })).toEqual(put({ a: 1 }))
  expect(put({ a: 1 })).not.toEqual(put({ a: 2 }))
})
