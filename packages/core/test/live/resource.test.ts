import { setImmediate as realTurn } from 'node:timers/promises'
import { durable, step } from 'sidesaga/durable'
import { getRow, removeRow, setRow, table } from 'sidesaga/table'
import { call, delay, latest, put, reload, resource, signal, slice } from 'sidesaga/worker'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { stubPage } from '../support/revisit.ts'
import { failureOf, inlineStore } from '../support/stores.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] }))
afterEach(() => void vi.useRealTimers())

/** Calls wait for a real turn of the event loop behind a promise that a load has begun to await. */
async function pass(ms = 0) {
  for (let turn = 0; turn < 10; turn++) await realTurn()
  await vi.advanceTimersByTimeAsync(ms)
}

function threads(options = {}, more = {}) {
  const requests = []
  const fetch = (id, signal) => new Promise((answer, fail) => requests.push({ id, signal, answer, fail }))
  const comments = resource({
    *load(_, id) {
      const list = yield* call(fetch, id, yield* signal())
      if (list) yield* put((now) => ({ threads: setRow(now.threads, { id, list }) }))
    },
    read: (state, id) => getRow(state.threads, id)?.list,
    forget: (state, id) => ({ threads: removeRow(state.threads, id) }),
    ...options,
  })
  const actions = {
    reload: (_, ...args) => reload('comments', ...args),
    set: (state, id, list) => ({ threads: setRow(state.threads, { id, list }) }),
  }
  const made = inlineStore(actions, { state: { threads: table('id') }, queries: { comments }, ...more })
  function watch(...args) {
    const heard = []
    const note = (news) => heard.push(news instanceof Error ? `failed: ${news.message}` : news)
    return { heard, stop: made.store.watch('comments', args, note, note) }
  }
  async function settle(at, how, value) {
    await pass()
    requests[at][how](value)
    await pass()
  }
  return { ...made, requests, watch, settle }
}

test('equal watches and calls share one load, and wait for it', async () => {
  const { store, requests, watch, settle } = threads()
  const [one, two, asked] = [watch('a'), watch('a'), store.query('comments', 'a')]
  watch('b')
  await pass(10_000)
  expect([requests.map(({ id }) => id), one.heard]).toEqual([['a', 'b'], []])
  await settle(0, 'answer', ['hi'])
  expect([one.heard, two.heard, await asked]).toEqual([[['hi']], [['hi']], ['hi']])
})

test('a load that ends with nothing gives undefined', async () => {
  const { store, watch, settle } = threads()
  const [{ heard }, asked] = [watch('a'), store.query('comments', 'a')]
  await settle(0, 'answer')
  expect([heard, await asked]).toEqual([[undefined], undefined])
})

test('a load is cancelled a second after the last has left, unless one comes back', async () => {
  const { requests, watch, errors } = threads()
  watch('a').stop()
  await pass(999)
  const { stop } = watch('a')
  await pass(5000)
  stop()
  await pass(999)
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false])
  await pass(1)
  expect([requests[0].signal.aborted, errors]).toEqual([true, []])
})

test('the old value shows during a load, and stays beside its failure, and follows the state', async () => {
  const { store, watch, settle } = threads()
  await store.dispatch('set', 'a', 'old')
  const { heard } = watch('a')
  expect(await store.query('comments', 'a')).toBe('old')
  await settle(0, 'fail', new Error('500'))
  await store.dispatch('set', 'b', 'other')
  await store.dispatch('set', 'a', 'edited')
  await store.dispatch('reload')
  await settle(1, 'answer', 'new')
  expect(heard).toEqual(['old', 'failed: 500', 'edited', 'failed: 500', 'edited', 'new'])
})

test('a failed load is one error, which onError hears once, however often the value changes', async () => {
  const { store, errors, settle } = threads()
  const seen = new Set()
  store.watch('comments', ['a'], vi.fn(), (error) => seen.add(error))
  await settle(0, 'fail', new Error('first'))
  for (const list of ['one', 'two', 'three']) await store.dispatch('set', 'a', list)
  await store.dispatch('reload')
  await settle(1, 'fail', new Error('second'))
  await store.dispatch('set', 'a', 'four')
  expect(errors.map(({ message }) => message)).toEqual(['first', 'second'])
  expect([...seen]).toEqual(errors)
})

test('a failure with no value rejects a call, and the next one loads again', async () => {
  const { store, settle } = threads({ maxAge: Infinity })
  const failure = failureOf(store.query('comments', 'a'))
  await settle(0, 'fail', new Error('500'))
  expect((await failure).message).toBe('500')
  const asked = store.query('comments', 'a')
  await settle(1, 'answer', 'hi')
  expect(await asked).toBe('hi')
})

test.each(['a watch joins', 'the page comes online', 'the page comes into view'])(
  'when %s, it loads again if the last load failed or is older than maxAge',
  async (event) => {
    const page = stubPage()
    const { requests, watch, settle } = threads({ maxAge: 5000 })
    const happen = async (ms) => {
      await pass(ms)
      if (event.includes('joins')) watch('a')
      else if (event.includes('online')) page.comeOnline()
      else page.show()
      await pass()
      return requests.length
    }
    watch('a')
    expect(await happen(9000)).toBe(1)
    await settle(0, 'answer', 'hi')
    expect([await happen(5000), await happen(1)]).toEqual([1, 2])
    await settle(1, 'fail', new Error('500'))
    expect(await happen(0)).toBe(3)
  },
)

test('reload outdates those that begin with its arguments, and replaces a load that may be too early', async () => {
  const { store, requests, watch, settle } = threads({ maxAge: Infinity })
  const [, unwatched] = [watch('a', 1), watch('a', 2), watch('b', 1)]
  await pass()
  await settle(1, 'answer', 'hi')
  unwatched.stop()
  await store.dispatch('reload', 'a')
  expect(requests.map(({ id, signal }) => [id, signal.aborted]).slice(0, 1)).toEqual([['a', true]])
  expect(requests.map(({ id }) => id)).toEqual(['a', 'a', 'b', 'a'])
  watch('a', 2)
  await pass()
  expect(requests).toHaveLength(5)
})

test('forget runs keep ms after the last watch has left', async () => {
  const { handle, watch, settle } = threads()
  const first = watch('a')
  await settle(0, 'answer', 'hi')
  first.stop()
  await pass(299_000)
  watch('a').stop()
  await pass(299_999)
  expect(handle.getState().threads.size).toBe(1)
  await pass(1)
  expect([handle.getState().threads.size, vi.getTimerCount()]).toEqual([0, 0])
})

test('a load may never end, and a call has its answer with the first put', async () => {
  const clock = resource({
    *load() {
      for (let time = 1; ; time++) {
        yield* delay(100)
        yield* put({ time })
      }
    },
    read: (state) => state.time,
  })
  const { store } = inlineStore({}, { queries: { clock } })
  const asked = store.query('clock')
  await pass(60_000)
  expect([await asked, store.getState().time < 13, vi.getTimerCount()]).toEqual([1, true, 0])
})

describe('it works', () => {
  const doubled = { load: (state, n) => ({ ...state, [n]: n * 2 }), read: (state, n) => state[n] }

  test('in a slice that is mounted twice, behind a view, with a load that is a plain action', async () => {
    const part = slice({ state: {}, queries: { double: resource(doubled) } })
    const { store, handle } = inlineStore({}, { slices: { a: part, b: part }, view: () => ({}) })
    expect([await store.query('a/double', 1), await store.query('b/double', 2)]).toEqual([2, 4])
    expect([handle.getState(), store.getState()]).toEqual([{ a: { 1: 2 }, b: { 2: 4 } }, {}])
  })

  test('under mutable, and for another query that asks the handle', async () => {
    const queries = (handle) => ({
      double: resource({
        *load(state, n) {
          yield* delay(50)
          state.numbers[n] = n * 2
          yield* put({ numbers: state.numbers })
        },
        read: (state, n) => state.numbers[n],
      }),
      text: (_, n) => handle.query('double', n).toFixed(1),
    })
    const { store, errors } = inlineStore({}, { state: { numbers: {} }, queries, mutable: true })
    const heard = []
    store.watch('text', [4], (text) => heard.push(text))
    await pass(50)
    expect([heard, errors]).toEqual([['8.0'], []])
  })

  test('with a policy around load, whose cancellation is the error of the watch', async () => {
    const { watch } = threads({ load: latest(() => delay(50)) })
    const first = watch('a')
    await pass()
    watch('b')
    await pass()
    expect(first.heard).toEqual([expect.stringContaining('cancelled')])
  })

  test('as a plain function, which only reads', () => expect(resource(doubled)({ 1: 2 }, 1)).toBe(2))
})

test('a load that a hot swap cancels starts again, and one that the inspector cancels is an error', async () => {
  let host
  const { requests, watch } = threads({}, { swapper: { '~addOn': (seam) => (host = seam) } })
  const { heard } = watch('a')
  const cancelAll = () => (host.scheduler.urgently(() => host.sagas.cancelAll()), pass())
  await pass()
  host.define(host.options)
  await cancelAll()
  expect([requests.map(({ signal }) => signal.aborted), heard]).toEqual([[true, false], []])
  await cancelAll()
  expect([requests.length, heard]).toEqual([2, [expect.stringContaining('cancelled')]])
})

test('it reads the provisional state', async () => {
  const comment = durable(function* ({ threads: known }, id) {
    yield* put({ threads: setRow(known, { id, list: ['mine'] }) })
    yield* step('send', () => new Promise(() => {}))
  })
  const { store, handle, watch } = threads()
  const [{ heard }, asked] = [watch('a'), store.query('comments', 'a')]
  await handle.registerActions({ comment }).dispatch('comment', 'a')
  await pass()
  expect([heard, await asked]).toEqual([[['mine']], ['mine']])
})

test('a store that is destroyed leaves no timer and no call waiting', async () => {
  const { store, requests, watch } = threads()
  watch('b').stop()
  const failure = failureOf(store.query('comments', 'a'))
  await pass()
  store.destroy()
  await pass()
  expect([(await failure).code, requests.at(-1).signal.aborted]).toEqual(['CLOSED', true])
  expect(vi.getTimerCount()).toBe(0)
})

test('wrong options and a wrong name are refused', async () => {
  expect(() => resource({ read() {} })).toThrow('load and read')
  expect(() => threads({ maxAge: -1 })).toThrow('maxAge')
  const { store } = inlineStore({ typo: () => reload('coments') })
  expect((await failureOf(store.dispatch('typo'))).message).toContain('no resource "coments"')
})
