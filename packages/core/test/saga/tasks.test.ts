import {
  all,
  call,
  cancel,
  cancelled,
  channel,
  delay,
  fork,
  join,
  put,
  race,
  select,
  signal,
  spawn,
  take,
} from 'sidesaga/worker'
import { expect, test, vi } from 'vitest'
import { inlineStore } from '../support/stores.ts'
import { outcomes, pass, useVirtualClock } from './clock.ts'

useVirtualClock()

function* worker(log, name, ms, failure?) {
  try {
    log.push(`${name} starts`)
    yield* delay(ms)
    if (failure) throw new Error(failure)
    return name
  } finally {
    log.push(`${name} ${(yield* cancelled()) ? 'is cancelled' : 'ends'}`)
  }
}

/** Runs a saga to its end, and gives its outcome and its log. */
async function play(saga) {
  const log = []
  const { store, errors } = inlineStore({ run: () => saga(log) })
  const settled = outcomes(store.dispatch('run')).then(([outcome]) => (log.push('settled'), outcome))
  await pass(1000)
  return { outcome: await settled, log, errors: errors.map(({ message }) => message) }
}

test('a fork starts at once and holds its parent open, and a spawn does not', async () => {
  const { outcome, log } = await play(function* (log) {
    yield* fork(worker, log, 'fork', 10)
    yield* spawn(worker, log, 'spawn', 20)
    log.push('parent returns')
    return 1
  })
  expect(outcome).toBe(1)
  expect(log).toEqual(['fork starts', 'spawn starts', 'parent returns', 'fork ends', 'settled', 'spawn ends'])
})

test("a fork's failure cancels its siblings, passes a try around the fork, and is caught around the call", async () => {
  function* parent(log) {
    try {
      yield* fork(worker, log, 'a', 10, 'boom')
      yield* fork(worker, log, 'b', 20)
      yield* delay(30)
    } catch {
      log.push('wrongly caught')
    }
  }
  const { outcome, log, errors } = await play(function* (log) {
    try {
      yield* call(parent, log)
    } catch (error) {
      return `caught ${error.message}`
    }
  })
  expect([outcome, errors]).toEqual(['caught boom', []])
  expect(log).toEqual(['a starts', 'b starts', 'a ends', 'b is cancelled', 'settled'])
})

test('join gives the results of one task or several, and a task tells how it stands', async () => {
  const { outcome } = await play(function* (log) {
    const tasks = [yield* fork(worker, log, 'a', 20), yield* fork(async () => 'b'), yield* fork(() => 'c')]
    const before = [tasks[0].isRunning(), tasks[0].result()]
    return [before, yield* join(tasks), yield* join(tasks[0]), tasks[0].isRunning(), tasks[0].result()]
  })
  expect(outcome).toEqual([[true, undefined], ['a', 'b', 'c'], 'a', false, 'a'])
})

test('cancelling a task cancels its joiner, and not the parent that forked it', async () => {
  const { outcome } = await play(function* (log) {
    const task = yield* fork(worker, log, 'a', 10)
    const joiner = yield* fork(() => join(task))
    yield* cancel([task])
    return [task.isCancelled(), joiner.isCancelled()]
  })
  expect(outcome).toEqual([true, true])
})

test('cancel does not wait for a cleanup that waits, and the dispatch does', async () => {
  const { log } = await play(function* (log) {
    const task = yield* fork(function* () {
      try {
        yield* delay(100)
      } finally {
        log.push('cleanup starts')
        yield* delay(10)
        log.push('cleanup ends')
      }
    })
    yield* cancel(task)
    log.push('parent goes on')
  })
  expect(log).toEqual(['cleanup starts', 'parent goes on', 'cleanup ends', 'settled'])
})

test("a task's cancel method acts before the caller's next effect", async () => {
  const { log } = await play(function* (log) {
    const task = yield* fork(worker, log, 'a', 10)
    task.cancel()
    yield* call(() => log.push('next effect'))
  })
  expect(log).toEqual(['a starts', 'a is cancelled', 'next effect', 'settled'])
})

test('a saga can cancel itself', async () => {
  const { outcome, log } = await play(function* (log) {
    yield* fork(worker, log, 'a', 10)
    yield* cancel()
    log.push('wrongly resumed')
  })
  expect([outcome, log]).toEqual(['CANCELLED', ['a starts', 'a is cancelled', 'settled']])
})

test('a saga that is cancelled from inside its own code commits nothing more', async () => {
  const { outcome } = await play(function* () {
    const trigger = channel()
    const victim = yield* fork(function* () {
      yield* delay(1)
      trigger.put('now')
      yield* put({ late: true })
    })
    yield* take(trigger)
    yield* cancel(victim)
    yield* delay(1)
    return yield* select()
  })
  expect(outcome).toEqual({})
})

test('all keeps the shape of its input, and resolves at once when empty', async () => {
  const { outcome } = await play(() =>
    all({ list: all([delay(2, 'a'), Promise.resolve('b'), 'c']), none: all([]), empty: all({}) }),
  )
  expect(outcome).toEqual({ list: ['a', 'b', 'c'], none: [], empty: {} })
})

test('a failure in all cancels the rest', async () => {
  const { outcome, log } = await play((log) => all([worker(log, 'a', 10, 'boom'), worker(log, 'b', 20)]))
  expect([outcome, log]).toEqual(['boom', ['a starts', 'b starts', 'a ends', 'b is cancelled', 'settled']])
})

test('race gives only the winner, after cancelling the losers', async () => {
  const { outcome, log } = await play(function* (log) {
    const result = yield* race({ slow: call(worker, log, 'a', 20), timeout: delay(10) })
    log.push('resumed')
    return [result, yield* race([delay(1), select(() => 'now'), call(worker, log, 'b', 1)])]
  })
  expect(outcome).toStrictEqual([{ timeout: true }, [undefined, 'now', undefined]])
  expect(log).toEqual(['a starts', 'a is cancelled', 'resumed', 'settled'])
  expect(vi.getTimerCount()).toBe(0)
})

test('a delay too long for one timer still waits', async () => {
  const { store } = inlineStore({ run: () => race({ long: delay(2 ** 32), short: delay(2 ** 31 + 5) }) })
  const result = store.dispatch('run')
  await pass(2 ** 32)
  expect(await result).toEqual({ short: true })
})

test('signal aborts on cancellation, also after its saga has returned and left it to a fork', async () => {
  const signals = []
  const { store } = inlineStore({
    *run() {
      signals.push(yield* signal())
      yield* fork(delay, 10)
    },
  })
  const calls = [store.dispatch('run'), store.dispatch('run')]
  calls[0].cancel()
  await pass(10)
  expect(await outcomes(...calls)).toEqual(['CANCELLED', undefined])
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false])
})
