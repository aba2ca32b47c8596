import type { EventChannel } from '../channel.ts'
import { effect, instant, type Runner } from '../effect.ts'
import { value } from '../outcome.ts'
import type { Pattern } from '../takers.ts'
import type { Task as RunningTask } from '../task.ts'
import type { Effect, NeedsOf, Taken, Task } from '../types.ts'
import { take, type Source } from './actions.ts'
import { bodyOf, startFork } from './tasks.ts'
import { assertFunction, type Callable } from './work.ts'

/** The effects with which a watcher handles one value. `start` forks the handler, and gives its task. */
type Strategy = (
  start: unknown,
  previous: RunningTask | void,
) => Generator<unknown, RunningTask | void, RunningTask>

const runHandler = /* @__PURE__ */ instant((task, saga: Callable, taken: unknown) =>
  startFork(task, bodyOf(saga, [taken]), saga.name, true),
)

function* watch(strategy: Strategy, source: Source, saga: Callable): Generator<unknown, never, RunningTask> {
  let last: RunningTask | void = undefined
  for (;;) {
    const taken: unknown = yield take(source as Pattern)
    last = yield* strategy(effect('fork', runHandler, saga, taken), last)
  }
}

/** Unlike `join`, this does not care how the task ends. */
const runOutlast: Runner<[handler: RunningTask]> = (_task, resume, handler) => {
  if (handler.outcome) resume(value())
  else handler.joiners = new Set([() => resume(value())])
}

/** Forks a watcher that hands what it takes to `saga`. A handler that fails is reported, and the watcher lives on. */
export interface Watcher {
  <Value, Result>(
    channel: EventChannel<Value>,
    saga: (value: Value) => Result,
  ): Effect<Task<void>, NeedsOf<Result>>
  <Result, Args extends unknown[] = unknown[]>(
    pattern: Pattern,
    saga: (taken: Taken<Args>) => Result,
  ): Effect<Task<void>, NeedsOf<Result>>
}

function watcher(name: string, strategy: Strategy): Watcher {
  const runWatcher = instant((task, source: Source, saga: Callable) =>
    startFork(task, watch(strategy, source, saga), name),
  )
  return ((source: Source, saga: unknown) => {
    assertFunction(name, saga)
    return effect(name, runWatcher, source, saga)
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
