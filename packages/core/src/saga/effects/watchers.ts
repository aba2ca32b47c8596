import { assertCallable, bodyOf, nameOf, type Callable, type Invocation } from '../callable.ts'
import type { EventChannel } from '../channel.ts'
import { effect, instant, type Runner } from '../effect.ts'
import { value } from '../outcome.ts'
import type { ActionPattern, ArgsTakenBy, Pattern } from '../takers.ts'
import type { RunningTask } from '../task.ts'
import type { Effect, NeedsOf, Taken, Task } from '../types.ts'
import { runTake } from './actions.ts'
import { startFork } from './tasks.ts'

/** The effects with which a watcher handles one value. `start` forks the handler, and gives its task. */
type Strategy = (
  start: unknown,
  previous: RunningTask | void,
) => Generator<unknown, RunningTask | void, RunningTask>

const runHandler = /* @__PURE__ */ instant<Invocation>((task, saga, ...args) =>
  startFork(task, bodyOf(saga, args), nameOf(saga), true),
)

function* watch(
  strategy: Strategy,
  source: unknown,
  saga: Callable,
  args: unknown[],
): Generator<unknown, never, RunningTask> {
  let last: RunningTask | void = undefined
  for (;;) {
    const taken: unknown = yield effect('take', runTake, source)
    last = yield* strategy(effect('fork', runHandler, saga, ...args, taken), last)
  }
}

/** Unlike `join`, this does not care how the task ends. */
const runOutlast: Runner<[handler: RunningTask]> = (_task, resume, handler) => {
  if (handler.outcome) resume(value())
  else handler.joiners = new Set([() => resume(value())])
}

type Watching<Result> = Effect<Task<void>, NeedsOf<Result>>

/**
 * Forks a watcher that hands what it takes to `saga`, after any further arguments. A handler that fails is reported,
 * and the watcher lives on.
 */
export interface Watcher {
  <Value, Result>(channel: EventChannel<Value>, saga: (value: Value) => Result): Watching<Result>
  <Result, Args extends unknown[] = unknown[]>(
    pattern: Pattern,
    saga: (taken: Taken<Args>) => Result,
  ): Watching<Result>
  <Value, Result, Further extends unknown[]>(
    channel: EventChannel<Value>,
    saga: (...args: NoInfer<[...Further, Value]>) => Result,
    ...further: Further
  ): Watching<Result>
  <const Given extends ActionPattern, Result, Further extends unknown[]>(
    pattern: Given,
    saga: (...args: NoInfer<[...Further, Taken<ArgsTakenBy<Given>>]>) => Result,
    ...further: Further
  ): Watching<Result>
  /** A name does not tell the action's arguments, so the saga may state them. */
  <Result, Further extends [unknown, ...unknown[]]>(
    pattern: Pattern,
    saga: (...args: NoInfer<[...Further, Taken<never>]>) => Result,
    ...further: Further
  ): Watching<Result>
}

function watcher(name: string, strategy: Strategy): Watcher {
  const runWatcher = instant((task, source: unknown, saga: Callable, ...args: unknown[]) =>
    startFork(task, watch(strategy, source, saga, args), name),
  )
  return ((source: unknown, saga: unknown, ...args: unknown[]) => {
    assertCallable(name, saga)
    return effect(name, runWatcher, source, saga, ...args)
  }) as Watcher
}

/** Runs `saga` for each matching action or channel value, side by side. */
export const takeEvery: Watcher = /* @__PURE__ */ watcher('takeEvery', function* (start) {
  yield start
})

/** Runs `saga` for each matching action or channel value, and cancels the run before. */
export const takeLatest: Watcher = /* @__PURE__ */ watcher('takeLatest', function* (start, previous) {
  if (previous) previous.cancel()
  return yield start
})

/** Runs `saga` for a matching action or channel value, and takes no other until that run has ended. */
export const takeLeading: Watcher = /* @__PURE__ */ watcher('takeLeading', function* (start) {
  yield effect('outlast', runOutlast, yield start)
})
