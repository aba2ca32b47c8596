import { isCancellation, type StoreError } from '../common/errors.ts'
import { actionBody, type ActionFunction } from '../saga/action.ts'
import type { Outcome } from '../saga/outcome.ts'
import type { Environment, Origin, Run } from '../saga/run.ts'
import type { Scheduler } from '../saga/scheduler.ts'
import type { Service } from '../saga/service.ts'
import { TaskTree } from '../saga/task-tree.ts'
import { failureOf, type Failure } from './failure.ts'
import type { Mutability } from './mutability.ts'
import type { HostOptions } from './options.ts'
import type { Names, Registered } from './registry.ts'
import { rootScope } from './scope.ts'

type Settled = (outcome: Outcome, run: Run) => void

/** What the sagas need from their host. */
interface Store {
  readonly options: HostOptions
  readonly scheduler: Scheduler
  readonly actions: Names
  readonly mutability: Mutability
  readonly services: ReadonlyMap<object, unknown>
  getState: () => unknown
  /** Hears of a run just before its action is called. */
  noteRun(run: Run): void
  commit(update: object, action: string, origin: Origin): void
  report(failure: Failure): unknown
}

/** The runs of one store. To them, this is the store. */
export interface Sagas extends Environment {
  startAction(action: string, args: unknown[], origin: Origin, settled: Settled): Run
  /** Runs a function as an action that has no name in the store, and that takers do not see. */
  start(action: string, code: Registered, args: unknown[], origin: Origin, settled: Settled): Run
  /** Starts an action that nobody waits for, or else the root saga, which takers do not see. */
  launch(action: string, args: unknown[], rootSaga?: ActionFunction): void
  /** Cancels every run, except the actions that a cleanup has called: those are part of it. */
  cancelAll(): void
}

export function createSagas(store: Store): Sagas {
  const { options, scheduler, actions, mutability, getState } = store

  function commit(result: unknown, run: Run): void {
    const update = run.scope.write(getState(), result, run.action)
    if (update) store.commit(update, run.action, run.origin)
  }

  function start(
    action: string,
    { fn, scope }: Registered,
    args: unknown[],
    origin: Origin,
    settled: Settled,
  ): Run {
    const run = new TaskTree(sagas, action, scope, origin, action)
    mutability.noteRun(run)
    store.noteRun(run)
    run.whenSettled(() => settled(run.task.outcome as Outcome, run))
    run.task.start(actionBody(run, fn, args))
    return run
  }

  const sagas: Sagas = {
    options,
    scheduler,
    actions,
    runs: new Set(),
    listeners: new Set(),
    getState,
    start,
    service: <Value>(key: Service<Value>) => store.services.get(key) as Value | undefined,
    explain: mutability.explain,
    commit: (result, run) => mutability.commitResult(result, run, commit),
    startAction(action, args, origin, settled) {
      const run = start(action, actions.get(action), args, origin, settled)
      // Its takers run after its synchronous part, and ahead of its answer.
      run.task.hold()
      scheduler.soon(() => sagas.announce?.(action, args))
      scheduler.soon(() => run.task.release())
      return run
    },
    launch(action, args, rootSaga) {
      const settled: Settled = (outcome, run) => {
        if (outcome.kind === 'error') sagas.report(asFailure(outcome, action), run)
      }
      scheduler.soon(() => {
        if (rootSaga) start(action, { fn: rootSaga, scope: rootScope }, args, {}, settled)
        else sagas.startAction(action, args, {}, settled)
      })
    },
    report(outcome, run) {
      if (!isCancellation(outcome.value)) store.report(failureOf(outcome, run))
    },
    cancelAll() {
      for (const { task } of Array.from(sagas.runs)) if (!task.cleansUpAfter) task.cancel()
    },
  }
  return sagas
}

/** A cancellation is no failure, unless it escapes a saga that was to last, and ends its watchers. */
function asFailure(outcome: Outcome, action: string): Outcome {
  const cause = outcome.value as StoreError
  if (!isCancellation(cause)) return outcome
  const message = `The saga "${action}" has ended because "${cause.action}" was cancelled. Catch that around callAction.`
  return { ...outcome, value: new Error(message, { cause }) }
}
