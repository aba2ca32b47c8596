import { channel, END, eventChannel, fork, put, take } from 'sidesaga/worker'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { inlineStore, threadStore } from '../support/stores.ts'
import { outcomes } from './clock.ts'

describe.each([
  ['a put loop', 'function*', 'yield* put({ n })'],
  ['a bare yield loop', 'function*', 'yield'],
  ["an async generator's put loop", 'async function*', 'yield* put({ n })'],
  ["an async generator's bare yield loop", 'async function*', 'yield'],
])('on a real thread, %s that never ends', (_, kind, step) => {
  async function spinning() {
    const cleanups = new Int32Array(new SharedArrayBuffer(4))
    const { store } = threadStore(
      `const { workerData: cleanups } = await import('node:worker_threads')
      runStore({
        spin: latest(${kind} (state, endless) {
          try {
            yield* put({ started: true })
            for (let n = 0; endless; n++) ${step}
            return 'done'
          } finally {
            if (yield* cancelled()) Atomics.add(cleanups, 0, 1)
          }
        }),
      })`,
      { workerData: cleanups },
    )
    const call = store.dispatch('spin', true)
    await new Promise((resolve) => store.observe((state) => state.started, resolve))
    return { store, call, cleanups }
  }

  test('is stopped by cancel', async () => {
    const { call, cleanups } = await spinning()
    call.cancel()
    expect([await outcomes(call), cleanups[0]]).toEqual([['CANCELLED'], 1])
  })

  test('is stopped by a superseding call', async () => {
    const { store, call, cleanups } = await spinning()
    expect([await outcomes(call, store.dispatch('spin', false)), cleanups[0]]).toEqual([
      ['CANCELLED', 'done'],
      1,
    ])
  })

  test('is stopped by destroy', async () => {
    const { store, call, cleanups } = await spinning()
    store.destroy()
    expect(await outcomes(call)).toEqual(['CLOSED'])
    await vi.waitFor(() => expect(cleanups[0]).toBe(1), { timeout: 4000, interval: 2 })
  })
})

test.each([
  ['puts', 'function*', 'yield* put({ n })'],
  ['puts in an async generator', 'async function*', 'yield* put({ n })'],
  ['called actions', 'function*', "yield* callAction('set', n)"],
])('on a real thread, neither calls nor timers run between %s', async (_, kind, step) => {
  const { store } = threadStore(
    `let isBusy = false
    const sawBusy = () => call(() => isBusy)
    runStore({
      set: (state, n) => ({ n }),
      look: sawBusy,
      busy: ${kind} () {
        const timer = yield* fork(function* () {
          yield* delay(10)
          return yield* sawBusy()
        })
        isBusy = true
        for (let n = 0, end = Date.now() + 60; Date.now() < end; n++) ${step}
        isBusy = false
        return yield* join(timer)
      },
    })`,
  )
  const busy = store.dispatch('busy')
  await new Promise((resolve) => store.observe((state) => state.n, resolve))
  expect(await outcomes(busy, store.dispatch('look'))).toEqual([false, false])
})

test('on a real thread, other calls run at a bare yield', async () => {
  const { store } = threadStore(`runStore({
    stop: () => ({ stopped: true }),
    *spin() {
      while (!(yield* select()).stopped) yield
      return 'stopped'
    },
  })`)
  expect(await outcomes(store.dispatch('spin'), store.dispatch('stop'))).toEqual(['stopped', undefined])
})

describe('on a machine so slow that a saga pauses at every put', () => {
  beforeEach(() => {
    let time = 0
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 10))
    return () => clock.mockRestore()
  })

  test('an event channel loses nothing while its taker is paused', async () => {
    let emit
    const { store } = inlineStore({
      *listen() {
        const events = eventChannel((given) => ((emit = given), () => {}))
        for (;;) {
          const event = yield* take(events)
          yield* put(({ seen = [] }) => ({ seen: [...seen, event] }))
        }
      },
    })
    const done = store.dispatch('listen')
    for (const event of [1, 2, 3, END]) emit(event)
    await done
    expect(store.getState().seen).toEqual([1, 2, 3])
  })

  test("a channel's taker finishes its puts before the sender's next effect", async () => {
    const note = (entry) => put(({ log = '' }) => ({ log: log + entry }))
    const { store } = inlineStore({
      *run() {
        const jobs = channel()
        yield* fork(function* () {
          yield* take(jobs)
          for (const entry of 'abc') yield* note(entry)
        })
        jobs.put('go')
        yield* note('d')
      },
    })
    await store.dispatch('run')
    expect(store.getState().log).toBe('abcd')
  })

  test("a timer in the worker can cancel the worker's own endless dispatch", async () => {
    const { handle } = inlineStore({
      *spin() {
        for (let n = 0; ; n++) yield* put({ n })
      },
    })
    const call = handle.dispatch('spin')
    setTimeout(() => call.cancel(), 1)
    expect(await outcomes(call)).toEqual(['CANCELLED'])
  })
})
