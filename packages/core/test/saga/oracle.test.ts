import * as reduxSaga from 'redux-saga'
import * as reduxEffects from 'redux-saga/effects'
import { createInlineStore } from 'sidesaga/inline'
import * as sidesaga from 'sidesaga/worker'
import { afterEach, expect, test, vi } from 'vitest'
import { seedCount } from '../support/random.ts'
import { ACTIONS, interpret, randomProgram } from './programs.ts'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** Replaces the timers with ones that fire in order, with no real waiting. */
function virtualClock() {
  const timers = new Set<{ at: number; fire: () => void }>()
  const clock = {
    now: 0,
    async runOut(settle) {
      for (await settle(); timers.size; await settle()) {
        const timer = [...timers].reduce((first, other) => (other.at < first.at ? other : first))
        timers.delete(timer)
        clock.now = timer.at
        timer.fire()
      }
    },
  }
  vi.stubGlobal('setTimeout', (callback, ms, ...args) => {
    const timer = { at: clock.now + ms, fire: () => callback(...args) }
    timers.add(timer)
    return timer
  })
  vi.stubGlobal('clearTimeout', (timer) => timers.delete(timer))
  return clock
}

async function passMicrotasks() {
  for (let tick = 0; tick < 10; tick++) await Promise.resolve()
}

/** Rewrites the actions inside a result, which the two runtimes spell differently, as their names. */
const naming = (key) =>
  function plain(value) {
    if (Array.isArray(value)) return value.map(plain)
    if (typeof value !== 'object') return value
    return (
      value[key] ?? Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, plain(inner)]))
    )
  }

/**
 * Notices when a task is ended by an effect that it is still starting. redux-saga then goes on to start entries of
 * a dead `all`, which nothing ever cancels, or runs `finally` late with `cancelled()` false. That is no oracle.
 */
function accidentMonitor() {
  const [effects, over] = [new Map(), new Set()]
  const end = (id) => over.add(id)
  const neverWaits = ({ type, payload }) =>
    ['FORK', 'CANCEL'].includes(type) || ['put', 'close'].includes(payload.fn?.name)
  const monitor = {
    sawAccident: false,
    effectTriggered({ effectId, parentEffectId, effect }) {
      effects.set(effectId, effect)
      monitor.sawAccident ||= effects.get(parentEffectId)?.type === 'ALL' && over.has(parentEffectId)
    },
    effectResolved: end,
    effectRejected: end,
    effectCancelled(id) {
      end(id)
      monitor.sawAccident ||= neverWaits(effects.get(id))
    },
  }
  return monitor
}

/** Buffers that count their takes. From the fifth in a row, a slow sidesaga lets other work in, and redux-saga does not. */
function countingBuffers(onFifthTake) {
  const counting = (make) => (limit) => {
    const buffer = make(limit)
    let takes = 0
    return { ...buffer, take: () => (++takes === 5 && onFifthTake(), buffer.take()) }
  }
  return Object.fromEntries(Object.entries(reduxSaga.buffers).map(([name, make]) => [name, counting(make)]))
}

function onReduxSaga(program, see, isSlow) {
  const channel = reduxSaga.stdChannel()
  const state = { count: 0 }
  const count = () => reduxEffects.call(() => void state.count++)
  const sagaMonitor = accidentMonitor()
  const buffers = countingBuffers(() => (sagaMonitor.sawAccident ||= isSlow))
  const root = interpret(
    program,
    { ...reduxSaga, ...reduxEffects, buffers, count, plain: naming('type') },
    see,
  )
  const task = reduxSaga.runSaga({ channel, sagaMonitor, getState: () => state, onError() {} }, root)
  return {
    outcome: task.toPromise(),
    sagaMonitor,
    isCancelled: () => task.isCancelled(),
    cancel: () => task.cancel(),
    dispatch: (type) => channel.put({ type }),
    settle: passMicrotasks,
  }
}

function onSidesaga(program, see) {
  const count = () => sidesaga.put((state) => ({ count: state.count + 1 }))
  const root = interpret(program, { ...sidesaga, count, plain: naming('action') }, see)
  const actions = { root, ...Object.fromEntries(ACTIONS.map((name) => [name, () => {}])) }
  const definition = sidesaga.defineStore(actions, { queries: { idle() {} } })
  const store = createInlineStore({ count: 0 }, definition, { onError() {} })
  const call = store.dispatch('root')
  return {
    outcome: call,
    cancel: call.cancel,
    dispatch: store.dispatch,
    // A query is answered only once the sagas are waiting.
    settle: () => passMicrotasks().then(() => store.query('idle')),
  }
}

/** Everything that each task saw and when, and how the root came out. Nothing, if the oracle met an accident. */
async function observe(launch, program) {
  const clock = virtualClock()
  const seen = {}
  const see = (task, ...what) => void (seen[task] ??= []).push([clock.now, ...what])
  for (const { ms, action } of program.dispatches) setTimeout(() => running.dispatch(action), ms)
  setTimeout(() => running.cancel(), program.cancelAt)
  const running = launch(program, see)
  running.outcome.then(
    (result) => (seen.outcome = running.isCancelled?.() ? 'cancelled' : result),
    (error) => (seen.outcome = error.code === 'CANCELLED' ? 'cancelled' : 'failed'),
  )
  await clock.runOut(running.settle)
  return running.sagaMonitor?.sawAccident ? undefined : seen
}

test.each([
  ['fast machine, where no saga pauses', 0, 400],
  ['slow machine, where a saga pauses at every put', 10, 150],
])(
  'random task trees see what they see in redux-saga, on a %s',
  { timeout: 600_000 },
  async (_, tick, seeds) => {
    let time = 0
    vi.spyOn(performance, 'now').mockImplementation(() => (time += tick))
    const count = seedCount(seeds)
    let compared = 0
    for (let seed = 0; seed < count; seed++) {
      const program = randomProgram(seed)
      const expected = await observe((...given) => onReduxSaga(...given, tick > 0), program)
      if (!expected) continue
      expect(await observe(onSidesaga, program), `seed ${seed}`).toEqual(expected)
      compared++
    }
    expect(compared).toBeGreaterThan(0.85 * count)
  },
)
