import type { Seam } from '../host/seam.ts'
import { currentTask } from '../saga/effect.ts'
import type { Origin, Task } from '../saga/run.ts'
import { lastTaskSerial } from '../saga/task.ts'
import type { Parts } from './database/round.ts'
import { dispatchOf, isOfRootSaga } from './dispatches.ts'
import { Problem, storageError } from './errors.ts'

/** Has a store follow its database into nothing, and keeps the work from before that from writing anything back. */
export class SignOut {
  /** Those who wait in `cleared()`. */
  readonly waiting = new Set<() => void>()
  readonly #host: Seam
  readonly #parts: Parts
  /** The dispatches that a reset has cancelled. */
  readonly #cancelled = new WeakSet<Origin>()
  /** The serial of the last task that began before the latest reset. */
  #lastOldTask = -1

  constructor(host: Seam, parts: Parts) {
    this.#host = host
    this.#parts = parts
  }

  /** Cancels all calls, whether they run or wait, and returns the kept state to its initial values. */
  reset(): Promise<void> {
    const { scheduler, sagas } = this.#host
    this.#host.cancelWaitingCalls()
    return new Promise((resolve) => {
      scheduler.urgently(() => {
        const runs = [...sagas.runs].filter((run) => !isOfRootSaga(run))
        for (const run of runs) this.#cancelled.add(dispatchOf(run.origin))
        for (const { task } of runs) if (!task.cleansUpAfter) task.cancel()
        scheduler.later(() => resolve(this.#resetState()))
      })
    })
  }

  /** Lets `cleared()` go on, once the present job has ended. */
  announce(): void {
    for (const wake of Array.from(this.waiting)) wake()
  }

  /** Whether the commit that is being made belongs to the cleanup of work from before the latest reset. */
  isLeftOver(origin: Origin): boolean {
    if (this.#cancelled.has(dispatchOf(origin))) return true
    if (this.#lastOldTask < 0) return false
    for (let task: Task | undefined = currentTask; task; task = task.parent ?? task.run.origin.caller)
      if (task.serial <= this.#lastOldTask && task.isCancelled()) return true
    return false
  }

  /** Throws if such a commit would change the kept state. Before the reset it may, since that undoes it. */
  check(state: unknown, origin: Origin): void {
    const { status, commits, settings } = this.#parts
    if (!this.isLeftOver(origin) || status.is('gone')) return
    if (!origin.annex && !commits.kept.isChangedBy(state)) return
    const problem = 'was deleted, so an action that began before that cannot change a stored key.'
    throw storageError(settings.name, new Problem('deleted', problem))
  }

  #resetState(): void {
    const { status, commits, reporter } = this.#parts
    const { halt } = status
    if (!halt || !status.is('gone')) return
    this.#lastOldTask = lastTaskSerial()
    // A saga that races against this then ends before the commit can wake it, and what follows the race sees the commit.
    this.announce()
    try {
      const loss = commits.reset(halt)
      status.leave('gone')
      if (loss) reporter.reportLoss(loss)
    } catch (error) {
      this.#host.report({ error })
      commits.pending.beginTry()
      commits.waiters.fail(halt)
    }
  }
}
