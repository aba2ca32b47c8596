import { errorMonitor } from 'node:events'
import { createStore, supervise } from 'sidesaga'
import { delay, put, runStore } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, modes, portStore, sleep, thread } from '../support/stores.ts'

function useFakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** A port on which no worker listens yet. */
function connectEarly(options) {
  const { port1, port2 } = new MessageChannel()
  const store = createStore({ n: 0 }, port1, { onError() {}, ...options })
  onTestFinished(() => (store.destroy(), port1.close()))
  return { store, startWorker: () => runStore({}, { endpoint: port2 }) }
}

describe('connectTimeout', () => {
  test.each([Infinity, 2 ** 40])('of %d does not expire at once', async (connectTimeout) => {
    const { store, startWorker } = connectEarly({ connectTimeout })
    await sleep(20)
    startWorker()
    await store.ready
    expect(store.status).toBe('ready')
  })

  test('leaves out the time for which the page was blocked', async () => {
    const { store, startWorker } = connectEarly({ connectTimeout: 300 })
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)
    await sleep()
    startWorker()
    await store.ready
    expect(store.status).toBe('ready')
  })

  test('begins when a prerendered page is shown', () => {
    useFakeTimeouts()
    const document = { prerendering: true }
    vi.stubGlobal('document', document)
    onTestFinished(() => void vi.unstubAllGlobals())
    const { store } = connectEarly({ connectTimeout: 1000 })
    vi.advanceTimersByTime(60_000)
    document.prerendering = false
    vi.advanceTimersByTime(900)
    expect(store.status).toBe('connecting')
    vi.advanceTimersByTime(300)
    expect(store.status).toBe('failed')
  })
})

describe('a shared worker whose script cannot load', () => {
  const failure = { code: 'START_FAILED', message: expect.stringMatching(/URL, MIME type, syntax/) }

  function connect() {
    useFakeTimeouts()
    const { port1 } = new MessageChannel()
    const worker = Object.assign(new EventTarget(), { port: port1 })
    const store = createStore({}, worker, { onError() {} })
    onTestFinished(() => (store.destroy(), port1.close()))
    return { store, worker }
  }

  test('fails the start as soon as the browser says so', async () => {
    const { store, worker } = connect()
    worker.dispatchEvent(new Event('error'))
    expect(store.status).toBe('failed')
    expect(await failureOf(store.ready)).toMatchObject(failure)
  })

  test('times out with the same advice if the browser says nothing', async () => {
    const { store } = connect()
    vi.advanceTimersByTime(32_000)
    expect(await failureOf(store.ready)).toMatchObject(failure)
  })
})

describe.each([
  ['announces itself', true],
  ['says nothing until it is called', false],
])('a new worker behind the same port that %s', (_, announces) => {
  test('settles the calls in flight, and carries on from the mirror', async () => {
    // On a busy machine a slice of time may end, and a watch's value may then follow the answer to a dispatch.
    vi.useFakeTimers({ toFake: ['performance'] })
    onTestFinished(() => void vi.useRealTimers())
    const port = new EventTarget()
    const deliver = (to, data) =>
      void setImmediate(() => to.dispatchEvent(new MessageEvent('message', { data })))
    function startWorker(isHeard) {
      const endpoint = new EventTarget()
      endpoint.postMessage = (data) => isHeard && deliver(port, structuredClone(data))
      port.postMessage = (data) => deliver(endpoint, structuredClone(data))
      const actions = { add: ({ n }) => ({ n: n + 1 }), wait: () => new Promise(() => {}) }
      runStore(actions, { endpoint, queries: { n: ({ n }) => n } })
      isHeard = true
    }
    startWorker(true)
    const store = createStore({ n: 0 }, port, { onError() {} })
    onTestFinished(store.destroy)
    const values = []
    store.watch('n', [], (n) => values.push(n))
    const waiting = failureOf(store.dispatch('wait'))
    await store.dispatch('add')

    startWorker(announces)
    if (!announces) expect(await failureOf(store.dispatch('add'))).toMatchObject({ code: 'WORKER_LOST' })
    expect(await waiting).toMatchObject({ code: 'WORKER_LOST' })
    await store.dispatch('add')
    expect([store.status, store.getState(), values.at(-1)]).toEqual(['ready', { n: 2 }, 2])
  })
})

test.each(['restart', 'destroy'])(
  '%s of a thread that has just thrown does not end the process',
  async (how) => {
    const flag = new Int32Array(new SharedArrayBuffer(4))
    const script = `
    const { workerData: flag } = await import('node:worker_threads')
    // Node calls this once it has posted the error to the parent.
    const { exit } = process
    process.exit = () => (Atomics.store(flag, 0, 1), Atomics.notify(flag, 0), exit())
    runStore({ crash: () => void setTimeout(() => { throw new Error('late') }) })`
    const threads = []
    const supervisor = supervise(() => (threads.push(thread(script, { workerData: flag })), threads.at(-1)))
    const store = createStore({}, supervisor, { onError() {} })
    onTestFinished(store.destroy)
    await store.ready
    // A monitor sees the event without handling it, so Node still throws if nothing else listens.
    const late = []
    threads[0].on(errorMonitor, (error) => late.push(error.message))
    const exit = new Promise((resolve) => threads[0].once('exit', resolve))
    void store.dispatch('crash', {})
    Atomics.wait(flag, 0, 0)
    if (how === 'restart') supervisor.restart()
    else store.destroy()
    await exit
    expect(late).toEqual(['late'])
  },
)

describe('a tab that leaves a shared worker', () => {
  function leavingTab(actions) {
    const window = new EventTarget()
    vi.stubGlobal('onpagehide', null)
    vi.stubGlobal('addEventListener', window.addEventListener.bind(window))
    vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window))
    const { port1, port2 } = new MessageChannel()
    const handle = runStore(actions, { endpoint: port2 })
    const store = createStore({ log: [] }, Object.assign(new EventTarget(), { port: port1 }), {
      onError() {},
    })
    onTestFinished(() => (store.destroy(), port1.close(), void vi.unstubAllGlobals()))
    return { store, handle, leave: () => window.dispatchEvent(new Event('pagehide')) }
  }
  const note = ({ log }, entry) => ({ log: [...log, entry] })

  test('loses no call that waits behind a busy saga', async () => {
    const { store, handle, leave } = leavingTab({
      note,
      *busy() {
        for (let n = 0; ; n++) yield* put({ n })
      },
    })
    await store.ready
    void store.dispatch('busy')
    void store.dispatch('note', { when: 'before' })
    leave()
    void store.dispatch('note', { when: 'after' })
    await vi.waitFor(() => expect(handle.getState().log).toEqual([{ when: 'before' }, { when: 'after' }]))
  })

  test('has ten seconds for its last sagas', async () => {
    const started = vi.fn()
    const { store, handle, leave } = leavingTab({
      *slow(_, ms) {
        started()
        let outcome = 'cancelled'
        try {
          yield* delay(ms)
          outcome = 'done'
        } finally {
          yield* put((state) => note(state, outcome))
        }
      },
    })
    await store.ready
    useFakeTimeouts()
    leave()
    void store.dispatch('slow', 5000)
    void store.dispatch('slow', 60_000)
    while (started.mock.calls.length < 2) await new Promise(setImmediate)
    await vi.advanceTimersByTimeAsync(10_000)
    expect(handle.getState().log).toEqual(['done', 'cancelled'])
  })
})

describe.each(modes)("a worker's subscriber that commits, %s", (_, makeStore) => {
  test.each([1, 2])(
    'on every commit is stopped with an error that names the loop (%d of them)',
    async (count) => {
      const { store, handle, errors } = makeStore({ go: () => ({ n: 0 }) })
      await store.ready
      const stops = Array.from({ length: count }, () =>
        handle.subscribe(() => handle.setState({ n: handle.getState().n + 1 })),
      )
      await store.dispatch('go')
      for (const stop of stops) stop()
      expect(errors).toMatchObject([
        { code: 'ENDLESS_LOOP', message: expect.stringMatching(/subscriber.*setState/) },
      ])
      expect(store.getState()).toEqual(handle.getState())
    },
  )

  test('until it is content is left alone', async () => {
    const { store, handle, errors } = makeStore({ go: () => ({ n: 0 }) })
    handle.subscribe(({ state: { n } }) => n < 2000 && handle.setState({ n: n + 1 }))
    await store.dispatch('go')
    expect([store.getState(), errors]).toEqual([{ n: 2000 }, []])
  })
})

test('actions that a query dispatches each see the commits before them', async () => {
  const { store, handle } = portStore(
    { add: ({ n }) => ({ n: n + 1 }) },
    { state: { n: 0 }, queries: (own) => ({ thrice: () => void [1, 2, 3].map(() => own.dispatch('add')) }) },
  )
  await store.ready
  await sleep()
  void handle.query('thrice')
  await vi.waitFor(() => expect(store.getState()).toEqual({ n: 3 }))
})

test('a timer that dispatches does not come between two puts of a busy saga', async () => {
  const { store, handle } = portStore(
    {
      add: ({ n }) => ({ n: n + 1_000_000 }),
      *count({ n }) {
        const end = performance.now() + 40
        while (performance.now() < end) yield* put({ n: ++n })
      },
    },
    { state: { n: 0 } },
  )
  await store.ready
  const timer = sleep(5).then(() => handle.dispatch('add'))
  await Promise.all([handle.dispatch('count'), timer])
  expect(handle.getState().n).toBeGreaterThan(1_000_000)
})

test.runIf(isDevelopment)(
  'an array that only a view shows cannot be changed in place unnoticed',
  async () => {
    const recent = ['a']
    const { store } = portStore(
      { add: () => (recent.push('b'), { n: 1 }) },
      { view: ({ n }) => ({ n, recent }) },
    )
    expect(await failureOf(store.dispatch('add'))).toMatchObject({ code: 'MUTATED_STATE' })
  },
)
