import { assertCallable, bodyIn, nameOf, type Invocation } from '../callable.ts'
import { effect, instant } from '../effect.ts'
import type { Outcome } from '../outcome.ts'
import type { Task } from '../run.ts'
import { RunningTask } from '../task.ts'
import type { Effect, Method, MethodArgs, MethodName, MethodResult, NeedsOf } from '../types.ts'

type Ensured<Result> = Effect<void, NeedsOf<Result>>

/** A task counts its own cleanups, and one for each child that has any. So the walk up ends at the first that has some. */
function countCleanup(task: Task | undefined): void {
  while (task && ++task.cleanupsDue === 1) task = task.parent
}

function discountCleanup(task: Task | undefined): void {
  while (task && --task.cleanupsDue === 0) task = task.parent
}

const runEnsure = /* @__PURE__ */ instant<Invocation>((task, callable, ...args) => {
  function onEnd(outcome: Outcome): void {
    discountCleanup(task)
    task.report(outcome)
  }
  countCleanup(task)
  task.cleanups ??= []
  task.cleanups.push(() => {
    // It is no fork and nothing waits for it, so no cancellation has a way to reach it.
    const cleanup = new RunningTask(task.run, onEnd, nameOf(callable), task)
    cleanup.cleansUpAfter = task
    cleanup.start(bodyIn(cleanup, callable, args))
  })
})

/**
 * Registers a cleanup that runs however this task ends: newest first, after the task's `finally` blocks and its
 * children's cleanups. It may wait and `put`, and nothing cancels it. Its failure is reported.
 */
export function ensure<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Ensured<Result>
/** The same, for an object's method by its name. */
export function ensure<Owner, Name extends MethodName<Owner>>(
  method: readonly [Owner, Name],
  ...args: MethodArgs<Owner, Name>
): Ensured<MethodResult<Owner, Name>>
/** The same, for a function with an object as its `this`. */
export function ensure<Owner, Args extends unknown[], Result>(
  method: Method<Owner, Args, Result>,
  ...args: NoInfer<Args>
): Ensured<Result>
export function ensure(callable: unknown, ...args: unknown[]): unknown {
  assertCallable('ensure', callable)
  return effect('ensure', runEnsure, callable, ...args)
}
