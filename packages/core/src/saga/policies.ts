import { effect, type Runner } from './effect.ts'
import { cancel, join, spawn } from './effects/tasks.ts'
import { delay } from './effects/work.ts'
import { value } from './outcome.ts'
import { withPolicy, type Lane, type PolicyOptions, type Turn } from './policy.ts'
import type { Task } from './task.ts'

/** An action, of the same type once a policy has wrapped it. */
type Action<State, Args extends unknown[], Result> = (state: State, ...args: Args) => Result

/** Wraps an action to decide when its calls run. One that it drops rejects with `CANCELLED`. */
export type Policy = <State, Args extends unknown[], Result>(
  action: Action<State, Args, Result>,
  options?: PolicyOptions<NoInfer<Args>>,
) => Action<State, Args, Result>

/** A policy with a time in milliseconds. */
export type TimedPolicy = <State, Args extends unknown[], Result>(
  ms: number,
  action: Action<State, Args, Result>,
  options?: PolicyOptions<NoInfer<Args>>,
) => Action<State, Args, Result>

const runWaitTurn: Runner<[lane: Lane, turn: Turn]> = (_task, resume, lane, turn) => {
  if (lane.turns.first === turn) return resume(value())
  turn.wake = () => {
    turn.wake = undefined
    resume(value())
  }
}

const waitTurn = (lane: Lane, turn: Turn): unknown => effect('waitTurn', runWaitTurn, lane, turn)

/** A new call cancels the one that is running. */
export const latest: Policy = (action, options) =>
  withPolicy('latest', action, options, (lane, { task }) => {
    lane.replace(task)
    return []
  }) as never

/** A new call is dropped while one is running. */
export const leading: Policy = (action, options) =>
  withPolicy('leading', action, options, (lane, turn) =>
    lane.turns.first === turn ? [] : [cancel()],
  ) as never

/** Calls run one at a time, in order. Each gets the state as of its real start. */
export const serial: Policy = (action, options) =>
  withPolicy('serial', action, options, (lane, turn) => [waitTurn(lane, turn)]) as never

/** A call runs once `ms` have passed with no newer one. It does not cancel a call that has started. */
export const debounce: TimedPolicy = (ms, action, options) =>
  withPolicy('debounce', action, options, function* (lane, { task }) {
    lane.replace(task)
    yield delay(ms)
    lane.replaceable = undefined
  }) as never

/** Calls start at most once in `ms`: the first at once, and the last of those that came meanwhile after that. */
export const throttle: TimedPolicy = (ms, action, options) =>
  withPolicy('throttle', action, options, function* (lane, { task }) {
    const open = windows.get(lane)
    if (open?.isRunning()) {
      lane.replace(task)
      yield join(open)
      lane.replaceable = undefined
    }
    // The window belongs to the store, as it outlasts the call that opened it.
    const opened = (yield spawn(delay, ms)) as Task
    windows.set(lane, opened)
    lane.enter(opened)
  }) as never

const windows = /* @__PURE__ */ new WeakMap<Lane, Task>()
