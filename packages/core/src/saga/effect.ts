import { DEVELOPMENT } from '../common/development.ts'
import { isFunction, isThenable } from '../common/functions.ts'
import { awaitPromise } from './loops.ts'
import { isReduxSagaEffect, wrongImport } from './redux-saga.ts'
import { error, value, type Body, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Task } from './run.ts'
import type { Effect, Needs } from './types.ts'

/** Starts an effect. It resumes once, at once or later, and says how to stop it if it has to wait. */
export type Runner<Args extends unknown[]> = (task: Task, resume: Resume, ...args: Args) => Stop | void

interface RunnableEffect {
  type: string
  args: unknown[]
  run: Runner<unknown[]>
  [Symbol.iterator]: typeof delegate
}

/** An effect carries its own runner, so a program bundles only the effects that it imports. */
export function effect<Result, Args extends unknown[], Yields = Needs>(
  type: string,
  run: Runner<Args>,
  ...args: Args
): Effect<Result, Yields> {
  const made: object = { type, args, run, [Symbol.iterator]: delegate }
  // The result and the needs exist only for the type checker. Each effect's signature states them.
  return made as Effect<Result, Yields>
}

/** Makes the runner of an effect that never waits. */
export const instant =
  <Args extends unknown[]>(act: (task: Task, ...args: Args) => unknown): Runner<Args> =>
  (task, resume, ...args) =>
    resume(value(act(task, ...args)))

const isOwnEffect = (yielded: unknown): yielded is RunnableEffect =>
  (yielded as RunnableEffect | undefined)?.[Symbol.iterator] === delegate

/** An effect of another copy of this package has the same shape, but its runner knows nothing of this copy's tasks. */
function isForeignEffect(yielded: unknown): yielded is RunnableEffect {
  const given = yielded as Partial<RunnableEffect> | undefined
  return isFunction(given?.[Symbol.iterator]) && isFunction(given.run) && Array.isArray(given.args)
}

const secondCopy = ({ type }: RunnableEffect): TypeError =>
  new TypeError(
    `${type}() comes from another copy of sidesaga than the one that runs this store. ` +
      'Have the app load only one: see `npm ls sidesaga`, or the option dedupe of your bundler.',
  )

/** Those that `perform` refuses count too, so that they are not mistaken for data. */
export const isEffect = (given: unknown): boolean =>
  isOwnEffect(given) || isForeignEffect(given) || (DEVELOPMENT && isReduxSagaEffect(given))

/** A returned `put` commits, and a returned channel learns its task. Any other effect of ours is just a value. */
export const isPerformedOnReturn = (returned: unknown): boolean =>
  isOwnEffect(returned) ? returned.type === 'put' || returned.type === 'channel' : isEffect(returned)

export const isGenerator = (yielded: unknown): yielded is Body =>
  isFunction((yielded as Body | undefined)?.next) && isFunction((yielded as Body).throw)

/** The task whose code is running. */
export let currentTask: Task | undefined

/** Makes a task the current one, and returns the one to go back to. */
export function enter(task: Task | undefined): Task | undefined {
  const outer = currentTask
  if (DEVELOPMENT) (outer ?? task)?.run.environment.tracer?.switchFrom(outer)
  currentTask = task
  return outer
}

/** Does what a yielded value stands for. */
export function perform(task: Task, yielded: unknown, resume: Resume): Stop | void {
  if (DEVELOPMENT) task.run.environment.tracer?.perform(yielded)
  const outer = enter(task)
  try {
    if (isOwnEffect(yielded)) return yielded.run(task, resume, ...yielded.args)
    if (isGenerator(yielded)) return task.call(yielded, resume)
    if (isForeignEffect(yielded)) throw secondCopy(yielded)
    if (DEVELOPMENT && isReduxSagaEffect(yielded)) throw wrongImport(yielded)
    if (!isThenable(yielded)) return resume(value(yielded))
    awaitPromise(task, yielded, resume)
  } catch (thrown) {
    resume(error(thrown))
  } finally {
    enter(outer)
  }
}

/**
 * What `yield* effect` runs. As a rule, it just yields the effect.
 *
 * A cancelled task is different. If a helper entered by `yield*` suspends inside `finally`, JavaScript forgets that
 * the helper's caller was told to return, and lets it run on. So there, an effect that can finish at once does so
 * here, without suspending. One that cannot has started by then, and what is yielded only waits for its outcome.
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
