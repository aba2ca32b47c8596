import type { Body } from '../coroutine.ts'
import { effect, instant, isGenerator, type Runner } from '../effect.ts'
import { value, type Outcome } from '../outcome.ts'
import { Run } from '../run.ts'
import { Task as RunningTask } from '../task.ts'
import type { Effect, NeedsOf, ResultOf, Task } from '../types.ts'
import { all } from './combinators.ts'
import { assertFunction, type Callable } from './work.ts'

/** Calls any function so that a task can run it: what it throws or returns becomes that task's own outcome. */
export function bodyOf(fn: Callable, args: unknown[]): Body {
  try {
    const result = fn(...args)
    return isGenerator(result) ? result : waitFor(result)
  } catch (thrown) {
    return fail(thrown)
  }
}

function* waitFor(result: unknown): Generator<unknown, unknown> {
  return result === undefined ? result : yield result
}

// oxlint-disable-next-line require-yield -- it must be a generator, to fail as a task does
function* fail(thrown: unknown): Generator<unknown, never> {
  throw thrown
}

/** Runs a generator as a child beside its parent. If `isolated`, its failure is reported instead of rising. */
export function startFork(parent: RunningTask, body: Body, name: string, isolated?: boolean): RunningTask {
  function onEnd(outcome: Outcome): void {
    parent.forks?.delete(child)
    if (isolated) parent.report(outcome)
    parent.partEnded(isolated ? value() : outcome)
  }
  const child = new RunningTask(parent.run, onEnd, name, parent)
  parent.forks ??= new Set()
  parent.forks.add(child)
  child.start(body)
  return child
}

type Starter = [fn: Callable, ...args: unknown[]]

const runFork = /* @__PURE__ */ instant<Starter>((task, fn, ...args) =>
  startFork(task, bodyOf(fn, args), fn.name),
)

/**
 * Starts a function as a child task, and goes on once that first waits. This task ends only after the child, is
 * failed by its failure, and takes it along when cancelled.
 */
export function fork<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Effect<Task<ResultOf<Result>>, NeedsOf<Result>> {
  assertFunction('fork', fn)
  return effect('fork', runFork, fn, ...args) as Effect<Task<ResultOf<Result>>, NeedsOf<Result>>
}

const runSpawn = /* @__PURE__ */ instant<Starter>(
  ({ run: { environment, action, scope, origin, args: dispatched } }, fn, ...args) => {
    const run = new Run(environment, action, scope, { page: origin.page }, fn.name)
    run.args = dispatched
    function reportUnheard(): void {
      if (!run.task.joiners?.size) run.task.report(run.task.outcome as Outcome)
    }
    // A task that fails at once leaves its starter the time to join it.
    run.whenSettled(() => run.task.scheduler.later(reportUnheard))
    run.start(bodyOf(fn, args))
    return run.task
  },
)

/** Like `fork`, but the task belongs to the store. It outlives this one, and its failure is only reported. */
export function spawn<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Effect<Task<ResultOf<Result>>, NeedsOf<Result>> {
  assertFunction('spawn', fn)
  return effect('spawn', runSpawn, fn, ...args) as Effect<Task<ResultOf<Result>>, NeedsOf<Result>>
}

function asTask(effectName: string, candidate: unknown): RunningTask {
  if (candidate instanceof RunningTask) return candidate
  throw new TypeError(`${effectName}() needs a task from fork() or spawn(), but got ${typeof candidate}.`)
}

const runJoin: Runner<[joined: RunningTask]> = (_task, resume, joined) => {
  const { outcome } = joined
  if (outcome && outcome.kind !== 'error') return resume(outcome)
  // One that has been told of a failure stays among the joiners, to show that it had someone to hear it.
  const joiners = (joined.joiners ??= new Set()).add(resume)
  if (outcome) return resume(outcome)
  return () => {
    if (!joined.outcome) joiners.delete(resume)
  }
}

/** Waits for a task and gives its result. Its failure is thrown here, and its cancellation cancels this task. */
export function join<Result>(task: Task<Result>): Effect<Result>
/** Waits for several tasks, and gives their results. */
export function join<const Tasks extends readonly Task[]>(
  tasks: Tasks,
): Effect<{ -readonly [At in keyof Tasks]: Tasks[At] extends Task<infer Result> ? Result : never }>
export function join(tasks: Task | readonly Task[]): unknown {
  return Array.isArray(tasks)
    ? all(tasks.map((task: Task) => join(task)))
    : effect('join', runJoin, asTask('join', tasks))
}

const runCancel: Runner<RunningTask[][]> = (task, resume, tasks = [task]) => {
  for (const target of tasks) target.cancel()
  resume(value())
}

/** Cancels a task or several, or with no argument this one. It does not wait for a cleanup that waits. */
export function cancel(...given: [tasks?: Task | readonly Task[]]): Effect<void> {
  const tasks = given.map((some) => [some ?? []].flat().map((task) => asTask('cancel', task)))
  return effect('cancel', runCancel, ...tasks)
}

const runCancelled = /* @__PURE__ */ instant((task) => task.isCancelled())

/** Tells a `finally` block whether this task was cancelled. */
export const cancelled = (): Effect<boolean> => effect('cancelled', runCancelled)
