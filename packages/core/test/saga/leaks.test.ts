import {
  all,
  call,
  cancel,
  channel,
  debounce,
  delay,
  ensure,
  eventChannel,
  fork,
  latest,
  leading,
  race,
  serial,
  take,
  takeEvery,
  takeLatest,
  throttle,
  until,
} from 'sidesaga/worker'
import { expect, test, vi } from 'vitest'
import { inlineStore, sleep } from '../support/stores.ts'

vi.setConfig({ testTimeout: 120_000 })
// Vitest maps every stack trace to its source, which would take most of the time here.
Error.stackTraceLimit = 0
const MANY = 100_000
const BATCH = 1000

async function heapAfterCollecting() {
  await sleep()
  gc()
  return process.memoryUsage().heapUsed
}

const countTimers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length

/** Does `act(id, keep)` 100,000 times. Nothing given to `keep` may survive, and the heap must stay flat. */
async function expectNoLeak(act, kept) {
  const timers = countTimers()
  let warm
  for (let from = 0; from < MANY; from += BATCH) {
    if (from === 10 * BATCH) warm = await heapAfterCollecting()
    await Promise.allSettled(Array.from({ length: BATCH }, (_, at) => act(from + at)))
  }
  // One Map entry for each dispatch would come to several times this.
  expect((await heapAfterCollecting()) - warm).toBeLessThan(1_000_000)
  expect(kept.length).toBeGreaterThan(50)
  expect(kept.slice(0, -1).filter((reference) => reference.deref())).toEqual([])
  expect(countTimers()).toBeLessThanOrEqual(timers)
}

/** Something for a saga to hold. Now and then, it is watched. */
function token(id, kept) {
  const held = { id }
  if (id % 997 === 0) kept.push(new WeakRef(held))
  return held
}

const quiet = { onError() {} }

test('100,000 finished, failed and cancelled dispatches leave no task, timer, listener or key', async () => {
  const [kept, forever, failure] = [[], channel(), new Error('boom')]
  let listeners = 0
  function* job(_state, id) {
    const held = token(id, kept)
    eventChannel(() => (listeners++, () => listeners--))
    const waiting = yield* fork(() =>
      race([delay(60_000, held), take('other'), take(forever), until(() => !held)]),
    )
    if (id % 3 === 1) throw failure
    if (id % 3 === 0) yield* cancel(waiting)
  }
  const options = { key: (id) => token(id, kept) }
  const actions = { 0: latest(job, options), 1: leading(job, options), 2: serial(job, options), 3: job }
  const { store } = inlineStore({ ...actions, other() {} }, { page: quiet })
  await expectNoLeak((id) => {
    const call = store.dispatch(String(id % 4), id)
    if (id % 3 === 2) call.cancel()
    return call
  }, kept)
  expect(listeners).toBe(0)
})

test('100,000 cleanups and returned channels under one lasting saga leave nothing behind', async () => {
  const kept = []
  let open = 0
  function* connect() {
    yield* ensure(() => {})
    return eventChannel(() => (open++, () => open--))
  }
  function* handler({ args: [id] }) {
    open++
    yield* ensure((_held) => open--, token(id, kept))
    const events = yield* call(connect)
    if (id % 2 === 0) yield* take(events)
  }
  const { store } = inlineStore({ job() {} }, { start: () => takeLatest('job', handler) })
  await expectNoLeak((id) => store.dispatch('job', id), kept)
  expect(open).toBe(0)
})

test('100,000 debounced and throttled calls leave no timer or key', async () => {
  const kept = []
  const options = { key: (id) => token(id, kept) }
  const { store } = inlineStore({
    job: throttle(
      0,
      debounce(0, () => {}, options),
      options,
    ),
  })
  await expectNoLeak((id) => store.dispatch('job', id), kept)
})

test('watchers that have handled 100,000 actions hold on to none of them', async () => {
  const kept = []
  let handled = 0
  function* handler({ args: [id] }) {
    const held = token(id, kept)
    handled++
    yield* race([take('job'), delay(id % BATCH === BATCH - 1 ? 0 : 60_000, held)])
  }
  const { store } = inlineStore(
    { job() {} },
    { start: () => all([takeEvery('job', handler), takeLatest('job', () => take('job'))]) },
  )
  await expectNoLeak((id) => store.dispatch('job', id), kept)
  expect(handled).toBe(MANY)
})
