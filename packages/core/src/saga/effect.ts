import { isFunction, isThenable } from '../common/values.ts'
import type { Body } from './coroutine.ts'
import { error, value, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Task } from './task.ts'
import type { Effect } from './types.ts'

/** Starts an effect. It resumes once, at once or later, and says how to stop it if it has to wait. */
export type Runner<Args extends unknown[]> = (task: Task, resume: Resume, ...args: Args) => Stop | void

interface RunnableEffect {
  type: string
  args: unknown[]
  run: Runner<unknown[]>
  [Symbol.iterator]: typeof delegate
}

/** An effect carries its own runner, so a program bundles only the effects that it imports. */
export function effect<Result, Args extends unknown[]>(
  type: string,
  run: Runner<Args>,
  ...args: Args
): Effect<Result> {
  return { type, args, run, [Symbol.iterator]: delegate } as unknown as Effect<Result>
}

/** Makes the runner of an effect that never waits. */
export const instant =
  <Args extends unknown[]>(act: (task: Task, ...args: Args) => unknown): Runner<Args> =>
  (task, resume, ...args) =>
    resume(value(act(task, ...args)))

export const isEffect = (yielded: unknown): yielded is RunnableEffect =>
  (yielded as RunnableEffect | undefined)?.[Symbol.iterator] === delegate

export const isGenerator = (yielded: unknown): yielded is Body =>
  isFunction((yielded as Body | undefined)?.next) && isFunction((yielded as Body).throw)

/** The task whose code is running. */
export let currentTask: Task | undefined

export function enter(task: Task | undefined): Task | undefined {
  const outer = currentTask
  currentTask = task
  return outer
}

/** Does what a yielded value stands for. */
export function perform(task: Task, yielded: unknown, resume: Resume): Stop | void {
  const outer = enter(task)
  try {
    if (isEffect(yielded)) return yielded.run(task, resume, ...yielded.args)
    if (isGenerator(yielded)) return task.call(yielded, resume)
    if (!isThenable(yielded)) return resume(value(yielded))
    task.scheduler.await(yielded, (result, failed) => resume(failed ? error(result) : value(result)))
  } catch (thrown) {
    resume(error(thrown))
  } finally {
    enter(outer)
  }
}

/**
 * What `yield* effect` runs. A helper that yields inside `finally` would swallow its caller's cancellation, so
 * while a task unwinds, an effect that can finish at once does so here, without yielding.
 */
function* delegate(this: RunnableEffect): Generator<unknown, unknown> {
  const task = currentTask
  if (!task?.coroutine.isUnwinding) return yield this

  let outcome: Outcome | undefined
  let stop: Stop | void
  let onOutcome: Resume = (result) => (outcome = result)
  task.scheduler.now(() => (stop = perform(task, this, (result) => onOutcome(result))), true)
  if (outcome?.kind === 'value') return outcome.value
  if (outcome?.kind === 'error') throw outcome.value
  return yield effect(this.type, (_task, resume) => {
    onOutcome = resume
    if (outcome) resume(outcome)
    return () => stop?.()
  })
}
