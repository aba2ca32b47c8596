import { all, call, callAction, cancel, cancelled, delay, ensure, eventChannel, fork } from 'sidesaga/worker'
import { join, latest, put, race, serial, signal, spawn, take, takeLatest } from 'sidesaga/worker'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { failureOf, inlineStore, portStore, threadStore } from '../support/stores.ts'
import { outcomes, pass, useVirtualClock } from './clock.ts'

let log
beforeEach(() => void (log = []))

/** Registers a cleanup that takes 10 ms. */
const tidy = (name) =>
  ensure(function* () {
    log.push(`${name} begins`)
    yield* delay(10)
    log.push(`${name} ends`)
  })

function* job(name, ms = 1000) {
  yield* tidy(name)
  yield* delay(ms)
  return name
}

/** Dispatches, and logs when that settles. */
function start(store, ...action) {
  const running = store.dispatch(...action)
  void outcomes(running).then(([outcome]) => log.push(`settled: ${outcome}`))
  return running
}

describe('on a virtual clock', () => {
  useVirtualClock()

  test.each([
    ['returns', () => 'done', 'done'],
    ['fails', () => Promise.reject(new Error('boom')), 'boom'],
    ['is cancelled', () => cancel(), 'CANCELLED'],
    ['takes from a closed channel', () => take(closedChannel()), 'undefined'],
  ])('cleanups run after finally, newest first, when a task %s', async (_, end, outcome) => {
    const { store } = inlineStore({
      *run() {
        yield* tidy('old')
        yield* tidy('new')
        try {
          return yield* call(end)
        } finally {
          yield* delay(5)
          log.push('finally')
        }
      },
    })
    void start(store, 'run')
    await pass(100)
    expect(log).toEqual([
      'finally',
      'new begins',
      'new ends',
      'old begins',
      'old ends',
      `settled: ${outcome}`,
    ])
  })

  function closedChannel() {
    const opened = eventChannel(() => () => {})
    opened.close()
    return opened
  }

  test.each([
    ['a call', () => call(job, 'child')],
    ['a fork', () => fork(job, 'child')],
    ['an entry of all', () => all([job('child'), delay(1000)])],
    ['a called action', () => callAction('job', 'child')],
    [
      'a fork of a call',
      () =>
        call(() =>
          call(function* () {
            yield* fork(job, 'child')
          }),
        ),
    ],
  ])("a cancelled task's cleanup follows that of %s", async (_, child) => {
    const { store } = inlineStore({
      job: (_state, name) => job(name),
      *run() {
        yield* tidy('parent')
        yield* child()
      },
    })
    start(store, 'run').cancel()
    await pass(100)
    expect(log).toEqual(['child begins', 'child ends', 'parent begins', 'parent ends', 'settled: CANCELLED'])
  })

  test.each([
    ['call', () => call(job, 'child', 1)],
    ['callAction', () => callAction('job')],
    [
      'join of a fork',
      function* () {
        return yield* join(yield* fork(job, 'child', 1))
      },
    ],
    [
      'join of a spawn',
      function* () {
        return yield* join(yield* spawn(job, 'child', 1))
      },
    ],
  ])('%s waits for the cleanup', async (_, wait) => {
    const { store } = inlineStore({
      job: () => job('child', 1),
      *run() {
        log.push(`got ${yield* wait()}`)
      },
    })
    void store.dispatch('run')
    await pass(100)
    expect(log).toEqual(['child begins', 'child ends', 'got child'])
  })

  test.each([
    [
      'cancel',
      function* () {
        yield* cancel(yield* fork(job, 'loser'))
      },
    ],
    ['race', () => race([job('loser'), delay(1)])],
  ])("%s goes on at the cleanup's first wait, and the task's own cleanup after its end", async (_, stop) => {
    const { store } = inlineStore({
      *run() {
        yield* tidy('own')
        yield* stop()
        log.push('goes on')
      },
    })
    void start(store, 'run')
    await pass(100)
    expect(log).toEqual([
      'loser begins',
      'goes on',
      'loser ends',
      'own begins',
      'own ends',
      'settled: undefined',
    ])
  })

  function* named(_state, name) {
    log.push(`${name} starts`)
    return yield* job(name, 50)
  }

  test.each([
    ['latest', { run: latest(named) }, undefined, ['a begins', 'b starts', 'a ends']],
    [
      'takeLatest',
      { run() {} },
      () => takeLatest('run', ({ args }) => named(0, ...args)),
      ['a begins', 'b starts', 'a ends'],
    ],
    ['serial', { run: serial(named) }, undefined, ['a begins', 'a ends', 'b starts']],
  ])("%s starts the next call in its order with the last one's cleanup", async (_, actions, root, order) => {
    const { store } = inlineStore(actions, { start: root })
    void outcomes(store.dispatch('run', 'a'), store.dispatch('run', 'b'))
    await pass(200)
    expect(log).toEqual(['a starts', ...order, 'b begins', 'b ends'])
  })

  describe('a cancellation that arrives during the cleanup', () => {
    function* lock() {
      yield* put({ locked: true })
      yield* ensure(function* () {
        const aborted = yield* signal()
        yield* callAction('pause')
        yield* put({ locked: aborted.aborted })
      })
    }
    const actions = {
      pause: () => delay(200),
      lock,
      newest: latest(lock),
      inChild: () => call(lock),
      inRace: () => race([lock(), delay(50)]),
      *besideFailure() {
        yield* fork(lock)
        yield* delay(50)
        throw new Error('boom')
      },
    }

    test.each([
      ['the page', 'lock', ({ running }) => running.cancel()],
      ['its parent', 'inChild', ({ running }) => running.cancel()],
      ['latest', 'newest', ({ store }) => outcomes(store.dispatch('newest'))],
      ['a race', 'inRace', () => {}],
      ['a failing parent', 'besideFailure', () => {}],
      ['destroy()', 'lock', ({ store }) => store.destroy()],
      ['stop()', 'lock', ({ handle }) => handle.stop()],
    ])('from %s does not cut it short', async (_, action, interrupt) => {
      const { store, handle } = inlineStore(actions)
      const running = start(store, action)
      await pass(100)
      void interrupt({ running, store, handle })
      await pass(99)
      expect(handle.getState()).toEqual({ locked: true })
      await pass(1)
      expect(handle.getState()).toEqual({ locked: false })
    })

    test('does cut short a finally block that was entered normally', async () => {
      const { store } = inlineStore({
        *lock() {
          try {
            yield* put({ locked: true })
          } finally {
            yield* delay(200)
            yield* put({ locked: false })
          }
        },
      })
      const running = start(store, 'lock')
      await pass(100)
      running.cancel()
      await pass(200)
      expect(store.getState()).toEqual({ locked: true })
    })
  })

  test('a cleanup that joins a cancelled task goes on', async () => {
    const { store } = inlineStore({
      *run() {
        const child = yield* fork(delay, 1000)
        yield* ensure(function* () {
          log.push(yield* join(child), yield* cancelled())
        })
      },
    })
    start(store, 'run').cancel()
    await pass(0)
    expect(log).toEqual([undefined, true, 'settled: CANCELLED'])
  })

  test.each([
    ['result', () => 'done', 'done', []],
    ['failure', () => Promise.reject(new Error('own')), 'own', ['own']],
  ])(
    "a cleanup's failure is reported, and hides neither the task's %s nor the next cleanup",
    async (_, end, outcome, own) => {
      const { store, errors } = inlineStore({
        *run() {
          yield* tidy('next')
          yield* ensure(function unlock() {
            throw new Error('stuck')
          })
          return yield* call(end)
        },
      })
      void start(store, 'run')
      await pass(100)
      expect(log).toEqual(['next begins', 'next ends', `settled: ${outcome}`])
      expect(errors.map((error) => error.message)).toEqual(['stuck', ...own])
      expect(errors[0]).toMatchObject({ action: 'run', sagas: ['unlock', 'run'] })
    },
  )

  test('a cleanup may be a method, an effect or an async function, and may be registered in finally or in a cleanup', async () => {
    const { store } = inlineStore({
      *run() {
        yield* ensure([log, 'push'], 'method')
        yield* ensure(() => put({ done: true }))
        yield* ensure(async () => log.push(await Promise.resolve('async')))
        yield* ensure(() => ensure([log, 'push'], 'nested'))
        try {
          yield* delay(1000)
        } finally {
          yield* ensure([log, 'push'], 'from finally')
        }
      },
    })
    start(store, 'run').cancel()
    await pass(0)
    expect(log).toEqual(['from finally', 'nested', 'async', 'method', 'settled: CANCELLED'])
    expect(store.getState()).toEqual({ done: true })
  })

  test("the task's channels stay open until its cleanup has ended", async () => {
    const { store } = inlineStore({
      *run() {
        eventChannel(() => () => log.push('closed'))
        yield* tidy('own')
        yield* delay(1000)
      },
    })
    start(store, 'run').cancel()
    await pass(100)
    expect(log).toEqual(['own begins', 'own ends', 'closed', 'settled: CANCELLED'])
  })

  test.each([
    ['fast machine', 0],
    ['slow machine, where a saga pauses at every put', 10],
  ])(
    'in random task trees on a %s, each cleanup runs once, whole, and after all beneath it',
    { timeout: 600_000 },
    async (_, tick) => {
      let time = 0
      vi.spyOn(performance, 'now').mockImplementation(() => (time += tick))
      for (let seed = 0; seed < seedCount(60); seed++) {
        const { below, chance, pick } = random(seed)
        const [open, faults] = [new Set<string>(), []]
        function* node(path) {
          let isFinallyOver = false
          open.add(path)
          yield* ensure(function* () {
            const beneath = [...open].filter((other) => other.startsWith(`${path}.`))
            if (beneath.length || !isFinallyOver) faults.push(`${path} is early`)
            yield* put({ path })
            if (chance(0.7)) yield* delay(below(5))
            if (!open.delete(path)) faults.push(`${path} ran twice`)
            if (chance(0.1)) throw new Error('cleanup')
          })
          try {
            for (let at = 0; at < 3 && path.length < 9; at++) yield* step(`${path}.${at}`)
          } finally {
            try {
              if (chance(0.3)) yield* delay(below(5))
            } finally {
              isFinallyOver = true
            }
          }
        }
        const step = (path) =>
          pick([
            () => delay(below(5)),
            () => put({ path }),
            () => call(node, path),
            () => fork(node, path),
            () => callAction(pick(['plain', 'newest']), path),
            () => race([call(node, path), delay(below(9))]),
            () => all([call(node, path), call(node, `${path}b`)]),
            () => call(() => chance(0.3) && Promise.reject(new Error('step'))),
          ])()
        const plain = (_state, path) => node(path)
        const { store } = inlineStore({ plain, newest: latest(plain) })
        const running = store.dispatch('plain', '0')
        let left
        void outcomes(running).then(() => (left = [...open]))
        setTimeout(() => running.cancel(), below(30))
        while (!left) await vi.runAllTimersAsync()
        expect({ faults, left }, `seed ${seed}`).toEqual({ faults: [], left: [] })
      }
    },
  )
})

test("stop() resolves after the root saga's cleanup", async () => {
  const { store, handle } = portStore({}, { start: () => job('root') })
  await store.ready
  await handle.stop()
  expect(log).toEqual(['root begins', 'root ends'])
})

test('destroy() ends a real thread only after its cleanups', async () => {
  const released = new Int32Array(new SharedArrayBuffer(4))
  const script = `
    const { workerData: released } = await import('node:worker_threads')
    runStore({
      *hold() {
        yield* ensure(function* () { yield* delay(50); released[0] = 1 })
        yield* put({ held: true })
        yield* delay(60_000)
      },
    })`
  const { store, worker } = threadStore(script, { workerData: released })
  const failure = failureOf(store.dispatch('hold'))
  await new Promise((resolve) => store.observe((state) => state.held, resolve))
  store.destroy()
  await new Promise((resolve) => worker.once('exit', resolve))
  expect([(await failure).code, released[0]]).toEqual(['CLOSED', 1])
})
