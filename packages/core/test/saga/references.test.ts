import { createAction } from '@reduxjs/toolkit'
import { produce } from 'immer'
import * as reduxSaga from 'redux-saga'
import * as reduxEffects from 'redux-saga/effects'
import { actionChannel, all, call, callAction, channel, debounce, delay, eventChannel } from 'sidesaga/worker'
import { fork, join, latest, race, replace, selectRoot, slice, spawn, take } from 'sidesaga/worker'
import { takeEvery, takeLatest, takeLeading, withTypes } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, modes } from '../support/stores.ts'

const { put, select, getContext } = withTypes()

/** Runs a saga as a store's action, and gives the dispatch. */
const run = (saga, actions = {}, options = {}) =>
  inlineStore({ ...actions, saga }, options).store.dispatch('saga')

describe.each(modes)('slices that know each other, %s', (_, start) => {
  test('call each other by function, and read the root and the context', async () => {
    const toast = (toasts, text) => [...toasts, text]
    function* close(_issues, id) {
      const api = yield* getContext('api')
      yield* put({ closed: yield* call([api, 'close'], id, yield* selectRoot((root) => root.token)) })
      yield* callAction(toast, 'Closed')
      return [yield* select(), yield* selectRoot((root, key) => root[key], 'toasts')]
    }
    class Api {
      #prefix = 'closed'
      close(id, token) {
        return Promise.resolve(`${this.#prefix} ${id} as ${token}`)
      }
    }
    const slices = {
      issues: slice({ state: {}, actions: { close } }),
      toasts: slice({ state: [], actions: { toast } }),
    }
    const { store } = start(
      {},
      { state: { token: 'ada' }, slices, context: { api: new Api() }, view: ({ toasts }) => ({ toasts }) },
    )
    expect(await store.dispatch('issues/close', 7)).toEqual([{ closed: 'closed 7 as ada' }, ['Closed']])
    expect(store.getState()).toEqual({ toasts: ['Closed'] })
  })

  test("use Immer's produce, and replace to delete a key", async () => {
    const actions = {
      rename: produce((draft, id, title) => void (draft[id].title = title)),
      remove: (byId, id) => replace(produce(byId, (draft) => void delete draft[id])),
    }
    const { store } = start({}, { slices: { byId: slice({ state: { a: { title: '' }, b: {} }, actions }) } })
    await store.dispatch('byId/rename', 'a', 'New')
    await store.dispatch('byId/remove', 'b')
    expect(store.getState()).toEqual({ byId: { a: { title: 'New' } } })
  })
})

describe("an action's function", () => {
  function* double(_state, n) {
    yield* put({ n })
    return 2 * n
  }

  test('stands for its name, bare or inside policies', async () => {
    const wrapped = debounce(0, latest(double))
    expect(await run(() => all([callAction(double, 1)]), { wrapped })).toEqual([2])
    expect(await run(() => callAction(wrapped, 2), { wrapped })).toBe(4)
  })

  test('runs under the policy that it is registered with', async () => {
    const both = () => all([callAction(double, 1), callAction(double, 2)])
    expect(await failureOf(run(both, { double: debounce(5, double) }))).toMatchObject({ code: 'CANCELLED' })
  })

  test.each([
    ['is not registered', {}, /the function "double", which is not registered/],
    [
      'has two names',
      { a: double, b: double },
      /"double", which is registered under more than one name: "a" and "b"/,
    ],
    ['has two names under policies', { a: latest(double), b: debounce(1, double) }, /"a" and "b"/],
  ])('that %s is refused by callAction', async (_, actions, message) => {
    const error = await failureOf(run(() => callAction(double, 1), actions))
    expect(error).toMatchObject({ code: 'UNKNOWN_ACTION', message: expect.stringMatching(message) })
  })

  test('that is a saga and is not registered is refused as a pattern', async () => {
    expect((await failureOf(run(() => take(double)))).message).toMatch(/not registered/)
  })

  test('follows registerActions', async () => {
    const { store, handle } = inlineStore({ saga: () => callAction(double, 1) })
    handle.registerActions({ double })
    expect(await store.dispatch('saga')).toBe(2)
    handle.registerActions({ double() {} })
    expect(await failureOf(store.dispatch('saga'))).toMatchObject({ code: 'UNKNOWN_ACTION' })
  })
})

describe('a pattern', () => {
  const logout = () => ({ user: null })
  const legacyCreator = Object.assign(() => ({ type: 'logout' }), { toString: () => 'logout' })

  test.each([
    ["an action's function", logout],
    ["Redux Toolkit's creator", createAction('logout')],
    ['a creator with only toString', legacyCreator],
    ['a list', [logout, createAction('logout'), () => false]],
    ['a predicate', ({ action }) => action === 'logout'],
  ])('that is %s matches only that action', async (_, pattern) => {
    const heard = []
    function* start() {
      for (const watch of [takeEvery, takeLatest, takeLeading])
        yield* watch(pattern, (taken) => heard.push(taken))
      yield* takeEvery(yield* actionChannel(pattern), (taken) => heard.push(taken))
      heard.push(yield* take(pattern))
    }
    const { store } = inlineStore({ logout, other() {} }, { start })
    await store.dispatch('other')
    await store.dispatch('logout', 1)
    expect(heard).toEqual(Array(5).fill({ action: 'logout', args: [1] }))
  })
})

test.each([
  ['takeEvery', takeEvery],
  ['takeLatest', takeLatest],
  ['takeLeading', takeLeading],
])('%s passes further arguments ahead of what it took', async (_, watch) => {
  const [heard, numbers] = [[], channel()]
  const hear = (...args) => heard.push(args)
  const { store } = inlineStore(
    { go() {} },
    { start: () => all([watch('go', hear, 'api', 2), watch(numbers, hear, 'api')]) },
  )
  await store.dispatch('go', 1)
  numbers.put(5)
  expect(heard).toEqual([
    ['api', 2, { action: 'go', args: [1] }],
    ['api', 5],
  ])
})

describe('a method', () => {
  const counter = {
    n: 1,
    *plus(more) {
      return this.n + (yield* delay(0, more))
    },
  }

  test.each([['plus'], [Reflect.get(counter, 'plus')]])(
    'given as %s has its object as this',
    async (method) => {
      const results = await run(function* () {
        const tasks = [yield* fork([counter, method], 2), yield* spawn([counter, method], 3)]
        return [yield* call([counter, method], 1), ...(yield* join(tasks))]
      })
      expect(results).toEqual([2, 3, 4])
    },
  )

  test('that is missing is named', () => {
    expect(() => call([counter, 'minus'])).toThrow(
      /call\(\) needs a function, but got undefined for the method "minus"/,
    )
    expect(() => fork([undefined, 'plus'])).toThrow(/for the method "plus"/)
  })
})

describe('a returned channel', () => {
  function source() {
    const log = []
    function* connect() {
      yield* delay(0)
      return eventChannel((emit) => {
        const timer = setInterval(() => emit('event'), 1)
        return () => (clearInterval(timer), log.push('closed'))
      })
    }
    return { log, connect }
  }

  test.each([
    ['call', (connect) => call(connect)],
    [
      'two calls',
      (connect) =>
        call(function* () {
          return yield* call(connect)
        }),
    ],
    [
      'an object',
      function* (connect) {
        return (yield* call(function* () {
          return { events: yield* connect() }
        })).events
      },
    ],
    [
      'race',
      function* (connect) {
        return (yield* race([connect(), delay(60_000)]))[0]
      },
    ],
    [
      'a fork',
      function* (connect) {
        return yield* join(yield* fork(connect))
      },
    ],
    [
      'a spawn',
      function* (connect) {
        return yield* join(yield* spawn(connect))
      },
    ],
    ['callAction', () => callAction('connect')],
  ])('passes through %s, and closes with the caller', async (_, open) => {
    const { log, connect } = source()
    await run(
      function* () {
        log.push(yield* take(yield* open(connect)))
      },
      { connect: latest(connect) },
    )
    expect(log).toEqual(['event', 'closed'])
  })

  test('closes at once if nobody can get it', async () => {
    const { log, connect } = source()
    await run(
      function* () {
        yield* spawn(connect)
        yield* takeEvery(yield* actionChannel('go'), connect)
        yield* callAction('go')
        yield* delay(20)
        log.push('ends')
        throw new Error('Ends the watcher')
      },
      { go() {} },
    ).catch(() => {})
    expect(log).toEqual(['closed', 'closed', 'ends'])
  })
})

describe.runIf(isDevelopment)('an import from redux-saga', () => {
  const noop = () => {}

  test.each([
    ['delay', [5000]],
    ['put', [{ type: 'a' }]],
    ['call', [noop]],
    ['spawn', [noop]],
    ['takeLatest', ['a', noop]],
    ['getContext', ['api']],
  ])('of %s is named in the error', async (name, args) => {
    const effect = reduxEffects[name](...args)
    const uses = [
      function* () {
        yield effect
      },
      function* () {
        yield* delay(0)
        return effect
      },
      () => all([effect]),
      () => effect,
    ]
    for (const use of uses) {
      expect((await failureOf(run(use))).message).toContain(
        `redux-saga/effects. Import ${name} from 'sidesaga/worker'`,
      )
    }
  })

  test('of END is refused', () => {
    expect(() => channel().put(reduxSaga.END)).toThrow(/Import END from 'sidesaga\/worker'/)
  })
})
