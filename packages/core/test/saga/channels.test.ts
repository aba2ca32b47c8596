import {
  actionChannel,
  all,
  buffers,
  call,
  callAction,
  cancel,
  channel,
  delay,
  END,
  eventChannel,
  fork,
  put,
  race,
  select,
  take,
  takeEvery,
  takeLatest,
  takeLeading,
} from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { inlineStore } from '../support/stores.ts'
import { outcomes, pass, useVirtualClock } from './clock.ts'

useVirtualClock()

function* drain(source, into) {
  for (;;) into.push(yield* take(source))
}

describe('channels', () => {
  test.each([
    ['the default', undefined, [1, 2, 3]],
    ['expanding', buffers.expanding(1), [1, 2, 3]],
    ['none', buffers.none(), []],
    ['dropping', buffers.dropping(2), [1, 2]],
    ['sliding', buffers.sliding(2), [2, 3]],
  ])('a closed channel drains what %s buffer kept, then ends its taker normally', async (_, buffer, kept) => {
    const values = channel(buffer)
    for (const value of [1, 2, 3, END, 4]) values.put(value)
    const taken = []
    await inlineStore({ run: () => drain(values, taken) }).store.dispatch('run')
    expect(taken).toEqual(kept)
  })

  test('a full fixed buffer throws at whoever puts', () => {
    const values = channel(buffers.fixed(1))
    values.put(1)
    expect(() => values.put(2)).toThrow('buffer of 1 is full')
  })

  test('each value goes to one taker, the one that has waited longest', async () => {
    const [values, first, second] = [channel(), [], []]
    const { store } = inlineStore({
      run: () => all([fork(drain, values, first), fork(drain, values, second)]),
    })
    store.dispatch('run').catch(() => {})
    for (const value of [1, 2, 3, undefined]) values.put(value)
    expect([first, second]).toEqual([
      [1, 3],
      [2, undefined],
    ])
  })

  test('an event channel drops what nobody waits for, and unsubscribes once at END', async () => {
    const [taken, unsubscribe] = [[], vi.fn()]
    let emit
    const { store } = inlineStore({
      *run() {
        const events = eventChannel((given) => ((emit = given), unsubscribe))
        yield* delay(10)
        yield* drain(events, taken)
      },
    })
    const done = store.dispatch('run')
    emit('early')
    await pass(10)
    for (const value of ['a', 'b', END, 'late']) emit(value)
    await done
    expect(taken).toEqual(['a', 'b'])
    expect(unsubscribe).toHaveBeenCalledOnce()
  })

  test.each([
    ['returns', () => select()],
    ['fails', () => Promise.reject(new Error('boom'))],
    ['is cancelled', () => cancel()],
  ])('an event channel closes when the task that opened it %s', async (_, end) => {
    const unsubscribe = vi.fn()
    const { store } = inlineStore({
      *plain() {
        eventChannel(() => unsubscribe)
        yield end()
      },
      async *afterAwait() {
        await Promise.resolve()
        yield* eventChannel(() => unsubscribe)
        yield end()
      },
    })
    await outcomes(store.dispatch('plain'), store.dispatch('afterAwait'))
    expect(unsubscribe).toHaveBeenCalledTimes(2)
  })

  test('an action channel queues actions while its taker is busy, and closes with its task', async () => {
    const taken = []
    const { store } = inlineStore({
      job() {},
      *run() {
        let jobs
        yield* call(function* () {
          jobs = yield* actionChannel('job', buffers.sliding(2))
          yield* delay(10)
        })
        yield* delay(10)
        yield* drain(jobs, taken)
      },
    })
    const done = store.dispatch('run')
    for (const n of [1, 2, 3]) void store.dispatch('job', n)
    await pass(10)
    void store.dispatch('job', 4)
    await pass(10)
    await done
    expect(taken.map(({ args }) => args)).toEqual([[2], [3]])
  })
})

describe('take', () => {
  test.each([
    ['a name', 'b', 'b'],
    ['a list', ['c', 'b'], 'b'],
    ['a predicate', ({ args }) => args[0] === 'C', 'c'],
    ['anything', '*', 'a'],
  ])('waits for %s, and resumes after its commit', async (_, pattern, action) => {
    const set = (_state, last) => ({ last })
    const { store } = inlineStore({
      a: set,
      b: set,
      c: set,
      *run() {
        return [yield* take(pattern), yield* select()]
      },
    })
    const result = store.dispatch('run')
    for (const name of 'abc') void store.dispatch(name, name.toUpperCase())
    const last = action.toUpperCase()
    expect(await result).toEqual([{ action, args: [last] }, { last }])
  })

  test('does not give a saga the dispatch that started it', async () => {
    const { store } = inlineStore({ ask: () => race({ again: take('ask'), done: delay(10) }) })
    const results = outcomes(store.dispatch('ask', 1), store.dispatch('ask', 2))
    await pass(10)
    expect(await results).toEqual([{ again: { action: 'ask', args: [2] } }, { done: true }])
  })

  test('shows every taker nested actions in the same order', async () => {
    const taken = []
    function* start() {
      yield* takeEvery('outer', () => callAction('inner'))
      yield* drain('*', taken)
    }
    await inlineStore({ outer() {}, inner() {} }, { start }).store.dispatch('outer')
    expect(taken.map(({ action }) => action)).toEqual(['outer', 'inner'])
  })
})

describe('watchers', () => {
  test.each([
    ['takeEvery', takeEvery, [1, 2, 3], [1, 2, 3]],
    ['takeLatest', takeLatest, [2, 3], [3]],
    ['takeLeading', takeLeading, [1, 3], [1, 2, 3]],
  ])('%s handles actions and buffered values by its rule', async (_, watch, ofActions, ofValues) => {
    const [values, actionsDone, valuesDone] = [channel(), [], []]
    function* finish(done, n) {
      yield* delay(10)
      done.push(n)
    }
    function* start() {
      yield* watch('job', ({ args }) => finish(actionsDone, ...args))
      yield* watch(values, (n) => finish(valuesDone, n))
    }
    const { store } = inlineStore({ job() {} }, { start })
    for (const n of [1, 2, 3]) values.put(n)
    for (const n of [1, 2]) void store.dispatch('job', n)
    await pass(10)
    void store.dispatch('job', 3)
    await pass(20)
    expect([actionsDone, valuesDone]).toEqual([ofActions, ofValues])
  })

  test.each([
    ['takeEvery', takeEvery],
    ['takeLatest', takeLatest],
    ['takeLeading', takeLeading],
  ])('%s reports a failing handler once, and handles the next action', async (name, watch) => {
    function* handler({ args: [n] }) {
      if (n === 1) throw new Error('boom')
      yield* put({ n })
    }
    const { store, errors } = inlineStore({ job() {} }, { start: () => watch('job', handler) })
    await Promise.all([store.dispatch('job', 1), store.dispatch('job', 2)])
    expect(store.getState()).toEqual({ n: 2 })
    expect(errors).toMatchObject([{ message: 'boom', action: '@start', sagas: ['handler', name, '@start'] }])
  })
})
