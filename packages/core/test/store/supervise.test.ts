import { once } from 'node:events'
import { createStore, supervise } from 'sidesaga'
import { expect, onTestFinished, test, vi } from 'vitest'
import { failureOf, sleep, thread } from '../support/stores.ts'

vi.setConfig({ testTimeout: 60_000 })

const counter = (options = '') => `runStore({
  add: (state, n) => ({ count: state.count + n }),
  drop: ({ extra, ...rest }) => replace(rest),
  *wait() { yield delay(60_000) },
  exit: () => process.exit(1),
  crash: () => void setTimeout(() => { throw new Error('out of cheese') }),
  hang() { for (;;); },
}, { state: { count: 0, extra: true }, queries: { double: (state) => state.count * 2 }, ${options} })`

/** `scriptOf` gets the number of workers that came before. */
function supervised(scriptOf = () => counter(), options = {}) {
  const [workers, errors] = [[], []]
  const supervisor = supervise(() => workers[workers.push(thread(scriptOf(workers.length))) - 1])
  const store = createStore({}, supervisor, { onError: (error) => errors.push(error), ...options })
  onTestFinished(store.destroy)
  return { store, workers, errors, restart: supervisor.restart }
}

test.each([
  ['exits', ({ store }) => store.dispatch('exit')],
  ['is terminated', ({ workers }) => workers[0].terminate()],
  ['has an uncaught error', ({ store }) => store.dispatch('crash')],
  ['hangs and is restarted', ({ store, restart }) => (store.dispatch('hang'), sleep(50).then(restart))],
])('a thread that %s is replaced, and its calls are lost but not repeated', async (_how, kill) => {
  const made = supervised()
  const { store, workers, errors } = made
  const doubles = []
  store.watch('double', [], (value) => doubles.push(value))
  await Promise.all([store.dispatch('add', 1), store.dispatch('drop')])
  const inFlight = failureOf(store.dispatch('wait'))
  const exited = new Promise((resolve) => workers[0].on('exit', resolve))
  void kill(made)

  const error = await inFlight
  expect([error.code, store.status]).toEqual(['WORKER_LOST', 'connecting'])
  await Promise.all([exited, store.dispatch('add', 10)])
  expect([store.getState(), store.status, workers.length]).toEqual([{ count: 11 }, 'ready', 2])
  expect([errors, doubles.at(-1)]).toEqual([[error], 22])
})

test("the loss carries the thread's last error", async () => {
  const { store } = supervised()
  const [error] = await Promise.all([
    failureOf(store.dispatch('wait')),
    store.dispatch('crash').catch(() => {}),
  ])
  expect(error.cause.message).toBe('out of cheese')
})

test('under a view, the replacement starts from its own state', async () => {
  const { store, restart } = supervised(() => counter('view: ({ count }) => ({ count })'))
  await store.dispatch('add', 5)
  restart()
  await store.dispatch('add', 1)
  expect(store.getState()).toEqual({ count: 1 })
})

test('a subscriber hears every commit after a restart too', async () => {
  const { store, restart } = supervised()
  await store.ready
  const counts = []
  store.subscribe(({ state }) => counts.push(state.count))
  restart()
  await Promise.all(Array.from({ length: 100 }, () => store.dispatch('add', 1)))
  expect(new Set(counts).size).toBe(101)
})

test('calls that were never sent wait for the replacement', async () => {
  const { store, restart } = supervised((before) => (before ? counter() : 'for (;;);'))
  const call = store.dispatch('add', 1)
  restart()
  await call
  expect(store.getState().count).toBe(1)
})

test('a restart in the middle of the first state leaves the mirror exact', async () => {
  const rows = Array.from({ length: 80_000 }, (_, id) => ({ id }))
  const script = 'runStore({}, { state: { rows: Array.from({ length: 80_000 }, (_, id) => ({ id })) } })'
  const { store, workers, restart } = supervised(() => script)
  workers[0].on('message', ({ serial }) => serial === 2 && restart())
  await store.ready
  expect([workers.length, store.getState()]).toEqual([2, { rows }])
})

test("a late answer to a dead worker's callPage does not reach its replacement", async () => {
  const dialogs = new Map()
  const confirm = (question) => new Promise((resolve) => dialogs.set(question, resolve))
  const script = `runStore({ *ask(_state, question) { return yield callPage('confirm', question) } })`
  const { store, restart } = supervised(() => script, { expose: { confirm } })
  void store.dispatch('ask', 'save?')
  await vi.waitUntil(() => dialogs.has('save?'), 30_000)
  restart()
  const second = store.dispatch('ask', 'delete?')
  await vi.waitUntil(() => dialogs.has('delete?'), 30_000)
  dialogs.get('save?')('yes')
  dialogs.get('delete?')('no')
  expect(await second).toBe('no')
})

test('a replacement that cannot start is tried again', async () => {
  const { store, workers, restart } = supervised((before) => {
    if (before === 1) return `throw new Error('offline')`
    return counter()
  })
  await store.dispatch('add', 1)
  restart()
  await store.dispatch('add', 1)
  expect([store.getState().count, workers.length]).toEqual([2, 3])
})

test('a crash loop backs off, and then fails for good', async () => {
  const births = []
  const { store, errors, restart } = supervised(() => {
    births.push(performance.now())
    return counter('start() { setTimeout(() => process.exit(1)) }')
  })
  await vi.waitUntil(() => store.status === 'failed', 50_000)
  const error = await failureOf(store.dispatch('add', 1))
  restart()
  expect(error).toMatchObject({ code: 'WORKER_LOST', message: expect.stringContaining('gave up') })
  expect([errors.at(-1), store.status, births.length]).toEqual([error, 'failed', 6])
  expect(births[5] - births[4]).toBeGreaterThan(700)
})

/** Supervises a thread, and then a factory that throws, on a clock that the test moves. */
async function withFailingReplacements(options) {
  const attempts = vi.fn((before) => {
    if (before) throw new Error('no more threads')
    return counter()
  })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const made = supervised(attempts, options)
  await made.store.ready
  return { ...made, attempts }
}

test('backing off does not count towards connectTimeout', async () => {
  const { store, restart } = await withFailingReplacements({ connectTimeout: 50 })
  restart()
  const call = failureOf(store.dispatch('add', 1))
  await vi.advanceTimersByTimeAsync(5000)
  expect(await call).toMatchObject({ code: 'WORKER_LOST', cause: { message: 'no more threads' } })
})

test('destroy while backing off starts nothing more', async () => {
  const { store, restart, attempts } = await withFailingReplacements()
  restart()
  await vi.advanceTimersByTimeAsync(50)
  store.destroy()
  expect([vi.getTimerCount(), attempts.mock.calls.length, store.status]).toEqual([0, 3, 'closed'])
})

test('deaths that are far apart are no crash loop', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const { store } = supervised()
  for (let death = 0; death < 7; death++) {
    await store.dispatch('add', 1)
    vi.setSystemTime(Date.now() + 60_000)
    await failureOf(store.dispatch('exit'))
  }
  expect(await store.query('double')).toBe(14)
})

test.each([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['returns nothing', () => {}, /must return a worker/],
  ['gives a broken script', () => thread(`throw new Error('no database')`), /no database/],
  ['gives a script without runStore', () => thread(''), /runStore/],
])('a factory that %s fails the start, with no second try', async (_how, make, reason) => {
  const factory = vi.fn(make)
  const store = createStore({}, supervise(factory))
  const error = await failureOf(store.dispatch('add', 1))
  expect(error).toMatchObject({ code: 'START_FAILED', message: expect.stringMatching(reason) })
  expect([store.status, factory.mock.calls.length]).toEqual(['failed', 1])
})

test('destroy ends the thread, and no other follows', async () => {
  const { store, workers, errors, restart } = supervised()
  await store.ready
  store.destroy()
  await once(workers[0], 'exit')
  restart()
  expect([workers.length, errors]).toEqual([1, []])
})

test('a thread that stops its store and exits is not replaced', async () => {
  const { store, workers } = supervised(
    () => `const app = runStore({ stop: () => void app.stop().then(() => setTimeout(process.exit, 50)) })`,
  )
  await Promise.allSettled([store.dispatch('stop'), once(workers[0], 'exit')])
  expect([store.status, workers.length]).toEqual(['closed', 1])
})

test('misuse is explained at once', () => {
  expect(() => supervise({})).toThrow(/function that returns a new worker/)
  const supervisor = supervise(() => thread(counter()))
  onTestFinished(createStore({}, supervisor).destroy)
  expect(() => createStore({}, supervisor)).toThrow(/of its own/)
})
