import type { EventChannel } from '../channel.ts'
import { effect, instant } from '../effect.ts'
import type { Pattern } from '../takers.ts'
import type { Task as RunningTask } from '../task.ts'
import type { Effect, NeedsOf, Taken, Task } from '../types.ts'
import { take, type Source } from './actions.ts'
import { bodyOf, cancel } from './tasks.ts'
import { assertFunction, type Callable } from './work.ts'

type Strategy = 'takeEvery' | 'takeLatest' | 'takeLeading'

const runHandler = /* @__PURE__ */ instant((watcher, saga: Callable, taken: unknown) =>
  watcher.fork(bodyOf(saga, [taken]), saga.name, true),
)

function* watch(strategy: Strategy, source: Source, saga: Callable): Generator<unknown, never> {
  let last: RunningTask | undefined
  for (;;) {
    const taken: unknown = yield take(source as Pattern)
    if (last?.isRunning()) {
      if (strategy === 'takeLeading') continue
      if (strategy === 'takeLatest') yield cancel(last)
    }
    last = (yield effect('fork', runHandler, saga, taken)) as RunningTask
  }
}

const runWatcher = /* @__PURE__ */ instant((task, source: Source, saga: Callable, strategy: Strategy) =>
  task.fork(watch(strategy, source, saga), strategy),
)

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

const watcher = (strategy: Strategy): Watcher =>
  ((source: Source, saga: unknown) => {
    assertFunction(strategy, saga)
    return effect(strategy, runWatcher, source, saga, strategy)
  }) as Watcher

/** Runs `saga` for each matching action or channel value, side by side. */
export const takeEvery: Watcher = /* @__PURE__ */ watcher('takeEvery')

/** Runs `saga` for each matching action or channel value, and cancels the run before. */
export const takeLatest: Watcher = /* @__PURE__ */ watcher('takeLatest')

/** Runs `saga` for a matching action or channel value, and ignores others until that run has ended. */
export const takeLeading: Watcher = /* @__PURE__ */ watcher('takeLeading')
