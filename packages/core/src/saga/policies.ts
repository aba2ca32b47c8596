import { effect, type Runner } from './effect.ts'
import { cancel, join, spawn } from './effects/tasks.ts'
import { assertMilliseconds, delay } from './effects/work.ts'
import { value } from './outcome.ts'
import { withPolicy, type Lane, type PolicyOptions, type Turn } from './policy.ts'
import type { ActionFunction, Task } from './run.ts'

type Action<State, Args extends unknown[], Result> = (state: State, ...args: Args) => Result
type AnyAction = Action<unknown, unknown[], unknown> | CallableFunction
type OptionsFor<Fn> = Fn extends Action<never, infer Args, unknown> ? PolicyOptions<Args> : never

/** An action keeps its type under a policy, but may be given a state that it does not declare. */
type Wrapped<Fn> = Fn extends (...all: infer All) => infer Result
  ? All extends []
    ? (state?: unknown) => Result
    : Fn
  : Fn

/*
 * Each policy has two signatures. The first takes the action's type whole, so that what the map of actions expects
 * reaches the selectors inside a saga. The second takes type arguments. As it returns a function type, it also makes
 * TypeScript infer the store's state before it looks at the action.
 */

/** Wraps an action to decide when its calls run. One that it drops rejects with `CANCELLED`. */
export type Policy = {
  <Fn extends AnyAction>(action: Fn, options?: NoInfer<OptionsFor<Fn>>): Wrapped<Fn>
  <State, Args extends unknown[], Result>(
    action: Action<State, Args, Result>,
    options?: NoInfer<PolicyOptions<Args>>,
  ): Action<State, Args, NoInfer<Result>>
}

/** A policy with a time in milliseconds. */
export type TimedPolicy = {
  <Fn extends AnyAction>(ms: number, action: Fn, options?: NoInfer<OptionsFor<Fn>>): Wrapped<Fn>
  <State, Args extends unknown[], Result>(
    ms: number,
    action: Action<State, Args, Result>,
    options?: NoInfer<PolicyOptions<Args>>,
  ): Action<State, Args, NoInfer<Result>>
}

/** A new call cancels the one that is running. */
export const latest: Policy = (action: ActionFunction, options?: PolicyOptions) =>
  withPolicy(action, options, {
    usage: 'latest(action, options)',
    ahead: (lane) => lane.replace(),
    admit(lane, { task }) {
      lane.replace(task)
      return []
    },
  })

/** A new call is dropped while one is running. */
export const leading: Policy = (action: ActionFunction, options?: PolicyOptions) =>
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
export const serial: Policy = (action: ActionFunction, options?: PolicyOptions) =>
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
export const debounce: TimedPolicy = (ms: number, action: ActionFunction, options?: PolicyOptions) => {
  assertMilliseconds('debounce', ms)
  return withPolicy(action, options, {
    usage: 'debounce(ms, action, options)',
    admit: (lane, { task }) => standBy(lane, task, delay(ms)),
  })
}

/** Calls start at most once in `ms`: the first at once, and the last of those that came meanwhile after that. */
export const throttle: TimedPolicy = (ms: number, action: ActionFunction, options?: PolicyOptions) => {
  assertMilliseconds('throttle', ms)
  return withPolicy(action, options, {
    usage: 'throttle(ms, action, options)',
    *admit(lane, { task }) {
      if (lane.window?.isRunning()) yield* standBy(lane, task, join(lane.window))
      // The window belongs to the store, as it outlasts the call that opened it.
      lane.window = (yield spawn(delay, ms, true)) as Task
      lane.enter(lane.window)
    },
  })
}
