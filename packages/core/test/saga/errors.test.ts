import {
  actionChannel,
  all,
  call,
  callAction,
  cancel,
  debounce,
  delay,
  eventChannel,
  fork,
  join,
  latest,
  put,
  race,
  retry,
  spawn,
  take,
  takeEvery,
  takeLatest,
  throttle,
  until,
} from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, inlineStore, modes } from '../support/stores.ts'
import { outcomes } from './clock.ts'

function* explode(ms = 1) {
  yield* delay(ms)
  throw new Error('boom')
}

function explodeAtOnce() {
  throw new Error('boom')
}

function* dirtyCleanup() {
  try {
    yield* delay(60_000)
  } finally {
    yield* explode()
  }
}

describe.each(modes)('%s', (_, makeStore) => {
  test('an error names its action and the chain of sagas, innermost first', async () => {
    function* middle() {
      yield* fork(explode)
    }
    const { store } = makeStore({ inner: () => call(middle), outer: () => callAction('inner') })
    expect(await failureOf(store.dispatch('outer'))).toMatchObject({
      message: 'boom',
      action: 'outer',
      sagas: ['explode', 'middle', 'inner', 'outer'],
    })
  })

  test('an error that replaces a caught one starts a chain of its own', async () => {
    function* translate() {
      try {
        yield* call(explode)
      } catch (cause) {
        throw new Error('translated', { cause })
      }
    }
    const error = await failureOf(makeStore({ run: () => call(translate) }).store.dispatch('run'))
    expect([error.sagas, error.cause.message]).toEqual([['translate', 'run'], 'boom'])
  })

  test('a failing action harms neither another action nor the root saga', async () => {
    const { store } = makeStore(
      { fail: () => explode(), wait: () => until(({ seen }) => seen), go() {} },
      { start: () => takeEvery('go', () => put({ seen: true })) },
    )
    const waiting = store.dispatch('wait')
    expect(await outcomes(store.dispatch('fail'))).toEqual(['boom'])
    await store.dispatch('go')
    expect(await waiting).toEqual({ seen: true })
  })

  const joined = (start, saga = explode) =>
    function* () {
      yield* join(yield* start(saga))
    }
  const alone = (start) =>
    function* () {
      yield* start(explode)
      yield* delay(10)
    }
  test.each([
    ['the action', () => explode(), 'boom'],
    ['a fork', alone(fork), 'boom'],
    ['a joined fork', joined(fork), 'boom'],
    ['a spawn', alone(spawn), undefined],
    ['a joined spawn', joined(spawn), 'boom'],
    ['a joined spawn that fails at once', joined(spawn, explodeAtOnce), 'boom'],
    ['an entry of all', () => all([explode(), explode(60_000)]), 'boom'],
    ['a called action', () => callAction('explode'), 'boom'],
    ["the cleanup of a race's loser", () => race([delay(1, 'won'), dirtyCleanup()]), ['won', undefined]],
    ['the cleanup of a cancelled action', () => all([dirtyCleanup(), cancel()]), 'CANCELLED'],
    ['the cleanup of a called action', () => race([callAction('dirty'), delay(1)]), [undefined, true]],
    [
      'an unsubscriber',
      function* () {
        yield* eventChannel(() => () => {
          throw new Error('boom')
        })
      },
      undefined,
    ],
  ])('a failure in %s is reported exactly once', async (_, run, outcome) => {
    const { store, errors } = makeStore({ run, explode: () => explode(), dirty: dirtyCleanup, ping() {} })
    expect(await outcomes(store.dispatch('run'))).toEqual([outcome])
    await store.dispatch('ping')
    expect(errors.map(({ message }) => message)).toEqual(['boom'])
  })

  test('a failure of the root saga is reported, and the store carries on', async () => {
    const { store, errors } = makeStore({ set: () => ({ n: 1 }) }, { start: () => explode() })
    await vi.waitFor(() => expect(errors).toMatchObject([{ message: 'boom', action: '@start' }]))
    await store.dispatch('set')
    expect(store.getState()).toEqual({ n: 1 })
  })
})

test.each([
  [() => take('rnu'), /no action "rnu". Did you mean "run"/],
  [() => takeEvery(['run', 'rnu'], explode), /no action "rnu"/],
  [() => actionChannel('rnu'), /no action "rnu"/],
  [() => callAction('rnu'), /no action "rnu"/],
  [() => take(undefined), /A pattern is an action's name.*not undefined/],
  [() => call(explode()), /call\(\) needs a function, but got object/],
  [() => fork(undefined), /fork\(\) needs a function/],
  [() => spawn('explode'), /spawn\(\) needs a function/],
  [() => retry(3, explode), /retry\(\) needs a function/],
  [() => takeLatest('run'), /takeLatest\(\) needs a function/],
  [() => delay('5'), /delay\(\) needs a number of milliseconds/],
  [() => join(fork(explode)), /join\(\) needs a task/],
  [() => cancel({}), /cancel\(\) needs a task/],
  [() => race([]), /empty race/],
  [() => race({}), /empty race/],
  [() => all(delay(1), delay(2)), /all\(\) needs one array or one object/],
  [() => eventChannel(() => {}), /must return an unsubscriber/],
  [() => debounce(300, 'run', explode), /Write debounce\(ms, action, options\).*takes no pattern/],
  [() => throttle(300, () => true, explode), /Write throttle\(ms, action, options\).*takes no pattern/],
  [() => debounce(explode), /debounce\(\) needs a number of milliseconds/],
  [() => latest(explode, { key: 'id' }), /Write latest\(action, options\).*key function/],
])('misuse %# is explained: %s', async (run, explanation) => {
  expect((await failureOf(inlineStore({ run }).store.dispatch('run'))).message).toMatch(explanation)
})
