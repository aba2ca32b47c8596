import { DEVELOPMENT } from '../common/development.ts'
import { advice, isCancellation, type StoreError } from '../common/errors.ts'
import type { Dictionary } from '../common/values.ts'
import { actionBody, type ActionFunction } from '../saga/action.ts'
import type { Outcome } from '../saga/outcome.ts'
import type { Environment, Origin, Run } from '../saga/run.ts'
import type { Scheduler } from '../saga/scheduler.ts'
import { TaskTree } from '../saga/task-tree.ts'
import { failureOf, type Failure } from './failure.ts'
import { OldStates } from './old-states.ts'
import type { HostOptions } from './options.ts'
import type { Entry, Registry } from './registry.ts'
import { rootScope } from './scope.ts'

type Settled = (outcome: Outcome) => void

/** What the sagas need from their host. */
interface Store {
  readonly options: HostOptions
  readonly scheduler: Scheduler
  readonly actions: Registry
  readonly state: unknown
  commit(update: object, action: string, origin: Origin): void
  report(failure: Failure): unknown
}

/** The runs of one store. To them, this is the store. */
export class Sagas implements Environment {
  readonly scheduler: Scheduler
  readonly actions: Registry
  readonly runs = new Set<Run>()
  /** The user's code that hears of each commit, after the add-ons have. */
  readonly listeners = new Set<(action: string) => void>()
  readonly oldStates?: OldStates
  announce?: Environment['announce']
  declare tracer?: Environment['tracer']
  readonly #store: Store
  readonly #onRun: (run: Run) => void

  constructor(store: Store, onRun: (run: Run) => void) {
    this.#store = store
    this.#onRun = onRun
    this.scheduler = store.scheduler
    this.actions = store.actions
    const { mutable, slices = {} } = store.options
    if (mutable) this.oldStates = new OldStates(Object.keys(slices))
  }

  get context(): Dictionary {
    return (this.#store.options.context ??= {})
  }

  getState(): unknown {
    return this.#store.state
  }

  commit(result: unknown, run: Run): void {
    const { scope, action, origin } = run
    const update = scope.write(this.#store.state, this.oldStates?.rebase(result, run) ?? result, action)
    if (update) this.#store.commit(update, action, origin)
  }

  onCommit(listener: (action: string) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Cancels every run, except the actions that a cleanup has called: those are part of it. */
  cancelAll(): void {
    const tasks = Array.from(this.runs, (run) => run.task)
    for (const task of tasks) if (!task.cleansUpAfter) task.cancel()
  }

  startAction(action: string, args: unknown[], origin: Origin, settled: Settled): Run {
    const run = this.#start(action, this.actions.get(action), args, origin, settled)
    // Its takers run after its synchronous part, and ahead of its answer.
    run.task.hold()
    this.scheduler.soon(() => this.announce?.(action, args))
    this.scheduler.soon(() => run.task.release())
    return run
  }

  /** Starts an action that nobody waits for, or else the root saga, which takers do not see. */
  launch(action: string, args: unknown[], rootSaga?: ActionFunction): void {
    this.scheduler.soon(() => {
      const settled: Settled = (outcome) => {
        if (outcome.kind === 'error') this.report(asFailure(outcome, action), run)
      }
      const run = rootSaga
        ? this.#start(action, { fn: rootSaga, scope: rootScope }, args, {}, settled)
        : this.startAction(action, args, {}, settled)
    })
  }

  /** Describes a run that has failed or was cancelled. */
  failureOf(outcome: Outcome, run: Run): Failure {
    return failureOf(outcome, run, this.#store.options.mutable)
  }

  report(outcome: Outcome, run: Run): void {
    if (!isCancellation(outcome.value)) this.#store.report(this.failureOf(outcome, run))
  }

  #start(action: string, { fn, scope }: Entry, args: unknown[], origin: Origin, settled: Settled): Run {
    const run = new TaskTree(this, action, scope, origin, action)
    this.oldStates?.noteRun(run)
    this.#onRun(run)
    run.whenSettled(() => settled(run.task.outcome as Outcome))
    run.task.start(actionBody(run, fn, args))
    return run
  }
}

/** A cancellation is no failure, unless it escapes a saga that was to last, and ends its watchers. */
function asFailure(outcome: Outcome, action: string): Outcome {
  const cause = outcome.value as StoreError
  if (!isCancellation(cause)) return outcome
  const remedy = advice(DEVELOPMENT && 'Catch that around callAction.')
  const message = `The saga "${action}" has ended because "${cause.action}" was cancelled.${remedy}`
  return { ...outcome, value: new Error(message, { cause }) }
}
