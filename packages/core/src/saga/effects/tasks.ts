import { assertCallable, bodyOf, nameOf, type Invocation } from '../callable.ts'
import { effect, instant, type Runner } from '../effect.ts'
import { CANCELLED, value, type Body, type Outcome, type Resume } from '../outcome.ts'
import type { Task as Performer } from '../run.ts'
import { TaskTree } from '../task-tree.ts'
import { RunningTask } from '../task.ts'
import type { Effect, Method, MethodArgs, MethodName, MethodResult, Started, Task } from '../types.ts'
import { all } from './combinators.ts'

/** Runs a generator as a child beside its parent. If `isolated`, its failure is reported instead of rising. */
export function startFork(parent: Performer, body: Body, name: string, isolated?: boolean): RunningTask {
  function onEnd(outcome: Outcome): void {
    parent.forks?.delete(child)
    if (isolated) parent.report(outcome)
    parent.partEnded(isolated ? value() : outcome)
  }
  const child = new RunningTask(parent.run, onEnd, name, parent)
  // Nobody gets an isolated child's result, so a channel in it has to close.
  if (isolated) child.heir = null
  parent.forks ??= new Set()
  parent.forks.add(child)
  child.start(body)
  return child
}

const runFork = /* @__PURE__ */ instant<Invocation>((task, callable, ...args) =>
  startFork(task, bodyOf(callable, args), nameOf(callable)),
)

/**
 * Starts a function as a child task, and goes on once that first waits. This task ends only after the child, is
 * failed by its failure, and takes it along when cancelled.
 */
export function fork<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Started<Result>
/** The same, for an object's method by its name. */
export function fork<Owner, Name extends MethodName<Owner>>(
  method: readonly [Owner, Name],
  ...args: MethodArgs<Owner, Name>
): Started<MethodResult<Owner, Name>>
/** The same, for a function with an object as its `this`. */
export function fork<Owner, Args extends unknown[], Result>(
  method: Method<Owner, Args, Result>,
  ...args: NoInfer<Args>
): Started<Result>
export function fork(callable: unknown, ...args: unknown[]): unknown {
  assertCallable('fork', callable)
  return effect('fork', runFork, callable, ...args)
}

const runSpawn = /* @__PURE__ */ instant<Invocation>(({ run: starter }, callable, ...args) => {
  const { environment, action, scope, origin } = starter
  const run = new TaskTree(environment, action, scope, { page: origin.page }, nameOf(callable))
  run.args = starter.args
  function reportUnheard(): void {
    if (!run.task.joiners?.size) run.task.report(run.task.outcome as Outcome)
  }
  // The report waits for the work in hand, so that the starter can still join a task that fails at once.
  run.whenSettled(() => environment.scheduler.later(reportUnheard))
  run.task.start(bodyOf(callable, args))
  return run.task
})

/** Like `fork`, but the task belongs to the store. It outlives this one, and its failure is only reported. */
export function spawn<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Started<Result>
/** The same, for an object's method by its name. */
export function spawn<Owner, Name extends MethodName<Owner>>(
  method: readonly [Owner, Name],
  ...args: MethodArgs<Owner, Name>
): Started<MethodResult<Owner, Name>>
/** The same, for a function with an object as its `this`. */
export function spawn<Owner, Args extends unknown[], Result>(
  method: Method<Owner, Args, Result>,
  ...args: NoInfer<Args>
): Started<Result>
export function spawn(callable: unknown, ...args: unknown[]): unknown {
  assertCallable('spawn', callable)
  return effect('spawn', runSpawn, callable, ...args)
}

/** An effect checks its task only when it is performed, so that a test that steps a saga can give it a mock. */
function asTask(effectName: string, candidate: unknown): RunningTask {
  if (candidate instanceof RunningTask) return candidate
  throw new TypeError(
    `${effectName}() needs a task, but got ${typeof candidate}. ` +
      'Give it what yield* fork() or yield* spawn() results in.',
  )
}

const runJoin: Runner<[joined: Task]> = (task, resumeWith, given) => {
  const joined = asTask('join', given)
  // Nothing outside a cleanup may cancel it, so there a cancelled task just has no result.
  const isShielded = task.cleansUpAfter && task.cleansUpAfter !== joined.cleansUpAfter
  const resume: Resume = (result) => resumeWith(isShielded && result === CANCELLED ? value() : result)
  const { outcome } = joined
  if (outcome && outcome.kind !== 'error') return resume(outcome)
  // A joiner stays in the set once the task has ended. That is how `spawn` knows that a failure was heard.
  joined.joiners ??= new Set()
  joined.joiners.add(resume)
  if (outcome) return resume(outcome)
  // A spawned task has no caller, so a channel that it returns goes to the first task that waits for it.
  if (!joined.parent) joined.heir ??= task
  return () => {
    if (joined.outcome) return
    joined.joiners?.delete(resume)
    if (joined.heir === task) joined.heir = undefined
  }
}

/** Waits for a task and gives its result. Its failure is thrown here, and its cancellation cancels this task. */
export function join<Result>(task: Task<Result>): Effect<Result>
/** Waits for several tasks, and gives their results. */
export function join<const Tasks extends readonly Task[]>(
  tasks: Tasks,
): Effect<{ -readonly [At in keyof Tasks]: Tasks[At] extends Task<infer Result> ? Result : never }>
export function join(tasks: Task | Task[]): unknown {
  return Array.isArray(tasks) ? all(tasks.map((task) => join(task))) : effect('join', runJoin, tasks)
}

const runCancel: Runner<(readonly Task[])[]> = (task, resume, tasks = [task]) => {
  for (const target of tasks.map((given) => asTask('cancel', given))) target.cancel()
  resume(value())
}

/** Cancels a task or several, or with no argument this one. It does not wait for a cleanup that waits. */
export function cancel(...given: [tasks?: Task | readonly Task[]]): Effect<void> {
  return effect('cancel', runCancel, ...given.map((some) => [some ?? []].flat()))
}

const runCancelled = /* @__PURE__ */ instant((task) => {
  const { parent, cleansUpAfter } = task
  return (parent && parent === cleansUpAfter ? parent : task).isCancelled()
})

/** Tells a `finally` block, or a cleanup from `ensure`, whether its task was cancelled. */
export const cancelled = (): Effect<boolean> => effect('cancelled', runCancelled)
