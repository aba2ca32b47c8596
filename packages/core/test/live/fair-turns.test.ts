import { all, buffers, call, channel, delay, END, eventChannel, fork, put, race, take } from 'sidesaga/worker'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { inlineStore, threadStore } from '../support/stores.ts'

/*
 * Each worker is fed faster than it can work, for ever. `work` counts the events, and at the tenth, or the thirtieth where a
 * loop takes a while to be known as one, holds the thread until the test has made its calls. So no test depends on a clock.
 */
const PRELUDE = `
const { workerData: { shared, holdAt } } = await import('node:worker_threads')
let begun = 0
function work() {
  if (++begun === holdAt) {
    Atomics.store(shared, 0, 1)
    Atomics.wait(shared, 1, 0)
  }
  Atomics.wait(shared, 2, 0, 8)
  return { begun }
}
/** Four events arrive for each that can be handled. */
const onEvent = (listener) => void setInterval(() => [1, 2, 3, 4].forEach(listener), 1)
const socket = (buffer) => eventChannel((emit) => (onEvent(emit), () => {}), buffer)
const queries = { begun: () => begun, marks: (state) => state.marks }
const actions = {
  *mark() {
    const startedAfter = begun
    yield* put(({ marks = 0 }) => ({ marks: marks + 1 }))
    return startedAfter
  },
  *nap() {
    const before = begun
    yield* delay(0)
    yield* call(() => new Promise((resolve) => setTimeout(resolve)))
    return begun - before
  },
}
const feed = (start, more) => runStore({ ...actions, ...more }, { queries, start })
`

const loop = (setUp, step) => `feed(function* () { ${setUp}; for (;;) { ${step} } })`
const BUFFERED = 'const events = socket(buffers.expanding())'
const FILLED = 'const events = channel(); events.put(1); events.put(1)'

const FEEDS = {
  'a take loop over a buffered channel': loop(BUFFERED, 'yield* take(events); yield* put(work())'),
  'a take loop over a channel with no buffer': loop(
    'const events = socket()',
    'yield* take(events); yield* put(work())',
  ),
  'a take loop that commits nothing': loop(BUFFERED, 'yield* take(events); work()'),
  'a take loop that works after its put': loop(
    BUFFERED,
    'yield* take(events); yield* put({ begun }); work()',
  ),
  'a take in a race': loop(BUFFERED, 'yield* race([take(events), delay(1e6)]); yield* put(work())'),
  'a loop that feeds its own channel': loop(FILLED, 'events.put(yield* take(events)); yield* put(work())'),
  takeEvery: `feed(function* () { ${BUFFERED}; yield* takeEvery(events, () => put(work())) })`,
  takeLatest: `feed(function* () { ${BUFFERED}; yield* takeLatest(events, () => put(work())) })`,
  'takeEvery with callAction': `feed(function* () { ${BUFFERED}; yield* takeEvery(events, () => callAction('work')) }, { work })`,
  'two sagas that answer each other': `feed(function* () {
    const [ping, pong] = [channel(), channel()]
    yield* fork(function* () { for (;;) { pong.put(yield* take(ping)) } })
    for (;;) { ping.put(1); yield* take(pong); yield* put(work()) }
  })`,
  'ten takers of one channel': `feed(function* () {
    ${FILLED}
    for (let n = 0; n < 10; n++) {
      events.put(1)
      yield* fork(function* () { for (;;) { events.put(yield* take(events)); work() } })
    }
  })`,
  'timers that are always due': `feed(function* () {
    for (let n = 0; n < 3; n++) yield* fork(function* () { for (;;) { yield* delay(0); yield* put(work()) } })
  })`,
  'a stream whose reads settle at once': loop('', 'yield* call(async () => {}); yield* put(work())'),
  'such a stream behind a called saga': loop(
    '',
    'yield* call(function* () { yield Promise.resolve() }); work()',
  ),
  'an action that dispatches itself': `const app = feed(() => void app.dispatch('again'), {
    again: () => (app.dispatch('again'), work()),
  })`,
  "a socket that calls the handle's dispatch": `const app = feed(() => onEvent(() => app.dispatch('work')), {
    *work() { yield* put(work()) },
  })`,
}

describe.each(Object.entries(FEEDS))('on a real thread, beside %s', (name, script) => {
  test('calls start after the event in hand, and timers, promises and live queries get their turns', async () => {
    const holdAt = /stream|dispatch/.test(name) ? 30 : 10
    const shared = new Int32Array(new SharedArrayBuffer(12))
    const { store, errors } = threadStore(PRELUDE + script, { workerData: { shared, holdAt } })
    await vi.waitFor(() => expect([store.status, shared[0]]).toEqual(['ready', 1]), {
      timeout: 20_000,
      interval: 5,
    })

    const calls = [store.dispatch('mark'), store.query('begun')]
    await Promise.resolve()
    Atomics.store(shared, 1, 1)
    Atomics.notify(shared, 1)
    const [markedAfter] = await Promise.all(calls)
    // The worker's own calls run in batches, the last of which begins when the slice is over.
    expect(markedAfter - holdAt).toBeLessThanOrEqual(name.includes('dispatch') ? 1 : 0)

    // Dozens of events are waiting by now, and more each moment.
    expect(await store.dispatch('nap')).toBeLessThan(25)
    expect(await new Promise((resolve) => store.watch('marks', [], resolve))).toBe(1)
    expect(errors).toEqual([])
  })
})

describe('on a machine so slow that every take lets other calls in', () => {
  beforeEach(() => {
    let time = 0
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 10))
    return () => clock.mockRestore()
  })

  const filled = (...values) => {
    const made = channel()
    values.forEach(made.put)
    return made
  }

  test.each([
    ['no buffer', buffers.none()],
    ['a small buffer', buffers.fixed(1)],
  ])('a feed through channels with %s loses nothing, and keeps its order', async (_, buffer) => {
    const emits = []
    const seen = []
    const { store } = inlineStore({
      *listen() {
        const open = () => eventChannel((emit) => (emits.push(emit), () => {}), buffer)
        const [even, odd] = [open(), open()]
        for (;;) seen.push((yield* race([take(even), take(odd)])).find((n) => n !== undefined))
      },
    })
    const done = store.dispatch('listen')
    const numbers = Array.from({ length: 40 }, (_, n) => n)
    for (const n of numbers) emits[n % 2](n)
    emits[0](END)
    await done
    expect(seen).toEqual(numbers)
  })

  test('a race of full channels goes to the first, and the loser keeps its value', async () => {
    const { store } = inlineStore({
      *run() {
        const [first, second] = [filled(...Array(8).fill('a')), filled(...Array(7).fill('b'), 'B')]
        for (let n = 0; n < 7; n++) yield* all([take(first), take(second)])
        return [yield* race([take(first), take(second)]), yield* take(second)]
      },
    })
    expect(await store.dispatch('run')).toEqual([['a', undefined], 'B'])
  })

  test('a take that is cancelled meanwhile leaves its value in the channel', async () => {
    const { store } = inlineStore({
      *run() {
        const values = filled(0, 0, 0, 0, 'a')
        const taker = yield* fork(function* () {
          for (;;) yield* take(values)
        })
        taker.cancel()
        yield* delay(5)
        return yield* take(values)
      },
    })
    expect(await store.dispatch('run')).toBe('a')
  })

  test('a few promises that settle at once are still no wait, nor are many side by side', async () => {
    const { store } = inlineStore({
      *load() {
        yield* race([Promise.all([]), ...Array.from({ length: 100 }, async () => {})])
        for (let n = 0; n < 10; n++) yield* call(async () => {})
        yield* put({ isLoaded: true })
      },
      check: (state) => call(() => state.isLoaded),
    })
    void store.dispatch('load')
    expect(await store.dispatch('check')).toBe(true)
  })

  test("the worker's own calls stay ahead of a page's, unless they keep coming", async () => {
    const order = []
    const { store } = inlineStore((handle) => ({
      spread(_, depth) {
        order.push(depth)
        if (depth) for (let n = 0; n < 3; n++) void handle.dispatch('spread', depth - 1)
      },
    }))
    await Promise.all([store.dispatch('spread', 3), store.dispatch('spread', false)])
    expect(order.indexOf(false)).toBe(1 + 3 + 9 + 27)
  })
})
