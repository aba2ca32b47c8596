import { effect, type Runner } from './effect.ts'
import { cancel, join, spawn } from './effects/tasks.ts'
import { assertMilliseconds, delay } from './effects/work.ts'
import { value } from './outcome.ts'
import { withPolicy, type Action, type Lane, type PolicyOptions, type Turn } from './policy.ts'
import type { Task } from './run.ts'

/** Wraps an action to decide when its calls run. One that it drops rejects with `CANCELLED`. */
export type Policy = <State, Args extends unknown[], Result>(
  action: Action<State, Args, Result>,
  options?: NoInfer<PolicyOptions<Args>>,
) => Action<State, Args, NoInfer<Result>>

/** A policy with a time in milliseconds. */
export type TimedPolicy = <State, Args extends unknown[], Result>(
  ms: number,
  action: Action<State, Args, Result>,
  options?: NoInfer<PolicyOptions<Args>>,
) => Action<State, Args, NoInfer<Result>>

/** A new call cancels the one that is running. */
export const latest: Policy = (action, options) =>
  withPolicy(action, options, {
    usage: 'latest(action, options)',
    ahead: (lane) => lane.replace(),
    admit(lane, { task }) {
      lane.replace(task)
      return []
    },
  })

/** A new call is dropped while one is running. */
export const leading: Policy = (action, options) =>
  withPolicy(action, options, {
    usage: 'leading(action, options)',
    admit: (lane, turn) => (lane.turns.first === turn ? [] : [cancel()]),
  })

const runWaitTurn: Runner<[turn: Turn]> = (_task, resume, turn) => {
  turn.wake = () => {
    turn.wake = undefined
    resume(value())
  }
}

/** Calls run one at a time, in order. Each gets the state as of its real start. */
export const serial: Policy = (action, options) =>
  withPolicy(action, options, {
    usage: 'serial(action, options)',
    admit: (lane, turn) => (lane.turns.first === turn ? [] : [effect('waitTurn', runWaitTurn, turn)]),
  })

/** Waits for an effect, unless a newer call replaces this one meanwhile. */
function* standBy(lane: Lane, task: Task, until: unknown): Generator<unknown, void> {
  lane.replace(task)
  yield until
  lane.replaceable = undefined
}

/** A call runs once `ms` have passed with no newer one. It does not cancel a call that has started. */
export const debounce: TimedPolicy = (ms, action, options) => {
  assertMilliseconds('debounce', ms)
  return withPolicy(action, options, {
    usage: 'debounce(ms, action, options)',
    admit: (lane, { task }) => standBy(lane, task, delay(ms)),
  })
}

/** Calls start at most once in `ms`: the first at once, and the last of those that came meanwhile after that. */
export const throttle: TimedPolicy = (ms, action, options) => {
  assertMilliseconds('throttle', ms)
  const windows = new WeakMap<Lane, Task>()
  return withPolicy(action, options, {
    usage: 'throttle(ms, action, options)',
    *admit(lane, { task }) {
      const open = windows.get(lane)
      if (open?.isRunning()) yield* standBy(lane, task, join(open))
      // The window belongs to the store, as it outlasts the call that opened it.
      const opened = (yield spawn(delay, ms, true)) as Task
      windows.set(lane, opened)
      lane.enter(opened)
    },
  })
}
