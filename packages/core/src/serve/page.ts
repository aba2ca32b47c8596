import { DEVELOPMENT } from '../common/development.ts'
import { warnOfEmptied } from '../common/emptied.ts'
import { storeError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import type { Failure } from '../host/failure.ts'
import type { Client, Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import {
  CLOSED,
  DONE,
  FAILED,
  PING_ME,
  READY,
  type Greeting,
  type HostMessage,
} from '../protocol/messages.ts'
import { capture, explainFault, takeMarks } from '../protocol/transfer.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'
import type { Run } from '../saga/run.ts'
import { diff } from '../sync/diff.ts'
import { isPlainPrimitive } from '../values/kinds.ts'
import { CutOff } from './cut-off.ts'
import type { Outbox } from './outbox.ts'
import { createWatches, type Watches } from './watches.ts'
import { wireOf } from './wire-failure.ts'

/** A page that is behind gets no more callerless failures than this. */
const MOST_UNREAD_REPORTS = 1000
/** How long a page waits for CLOSED before it takes the worker for hung, and how long if the host has work to finish first. */
const MS_TO_CLOSE = 2000
const MS_TO_FINISH = 30_000
/** How long the calls that a tab makes on its way out may run. */
const MS_TO_LEAVE = 10_000

/** One page, as the worker sees it: what it has asked for, and how it is answered. */
export interface Page extends Client {
  readonly hasOnError: boolean
  /** The actions whose dispatches the page shows ahead of the worker. */
  readonly predicted?: string[]
  /** It is `closing` while its sagas clean up, or `leaving` if its last calls may still come. */
  status: 'joining' | 'open' | 'leaving' | 'closing'
  state: unknown
  commits: number
  readonly outbox: Outbox
  /** The highest id among the calls that have arrived. */
  lastId: number
  /** The dispatches and writes that are cancelled in their turn. */
  readonly cancelled: CutOff
  /** The unanswered calls. A dispatch that has started has its run here. */
  readonly calls: Map<number, Run | undefined>
  readonly watches: Watches
  /** Each tells a query that waits that this page has gone. */
  readonly abandons: Set<() => void>
  /** The sagas that wait in `callPage`. Each hears its answer, or that the page has closed. */
  readonly requests: Map<number, (result?: unknown, error?: WireError) => void>

  /** Frees all that the page holds. It is told once its sagas have cleaned up and the host has finished with their commits. */
  close(reason?: unknown): void
  /** Closes, as the tab is going. The calls that have yet to start, or to arrive, still run. */
  leave(): void
  /** Cancels the dispatches and writes that the page has made so far, unless they have started. */
  cancelWaitingCalls(): void
  addCommit(change: StateChange): void
  /**
   * Sends a message whose last field is the user's data, as that is now. Throws if it cannot be cloned.
   * The result of call `target` crosses in pieces if it is big.
   */
  sendData(message: HostMessage, data: unknown, subject: string, target?: number): void
  answer(id: number, value?: unknown, subject?: string): void
  fail(id: number, failure: Failure): void
  /** Posts what is waiting, unless the page is better off without it for now. Live queries run when the store is idle. */
  flush(idle: boolean): void
}

export function createPage(
  host: Seam,
  outbox: Outbox,
  { state, resumed, hasOnError, wantsEveryCommit, predicted }: Greeting,
  onClosed: () => void,
): Page {
  const { scheduler } = host
  const { updates, answers, pending } = outbox
  const calls: Page['calls'] = new Map()
  const watches = createWatches(host, updates)
  const presence = new AbortController()
  const { signal } = presence
  let unreadReports = 0
  outbox.wantsEveryCommit = wantsEveryCommit

  function cancelCalls(): Run[] {
    const runs = [...calls.values()].filter((run) => !!run)
    calls.clear()
    for (const run of runs) run.task.cancel()
    return runs
  }

  function close(reason?: unknown): void {
    if (signal.aborted) return
    page.status = 'closing'
    presence.abort()
    watches.clear()
    for (const abandon of page.abandons) abandon()
    const runs = cancelCalls()
    for (const settle of page.requests.values()) settle()
    void host.finish(runs).then(() => {
      onClosed()
      outbox.postAtOnce(reason ? [CLOSED, toWire(reason)] : [CLOSED])
    })
  }

  function fail(id: number, failure: Failure): void {
    pending.end(id, true)
    if (calls.delete(id)) answers.add([FAILED, id, wireOf(failure)])
  }

  function report(failure: Failure): void {
    if (signal.aborted) outbox.postAtOnce([FAILED, 0, wireOf(failure)])
    else if (!outbox.inFlight.isBehind() || unreadReports++ < MOST_UNREAD_REPORTS)
      answers.add([FAILED, 0, wireOf(failure)])
  }

  function countLostReports(): void {
    const lost = unreadReports - MOST_UNREAD_REPORTS
    unreadReports = 0
    if (lost > 0)
      report({ error: new Error(`${lost} more failures were left out while this page was behind.`) })
  }

  const page: Page = {
    state,
    resumed,
    hasOnError,
    predicted,
    status: 'joining',
    commits: 0,
    lastId: 0,
    cancelled: new CutOff(),
    requests: new Map(),
    abandons: new Set(),
    outbox,
    calls,
    watches,
    signal,
    close,
    fail,
    report,
    open(delta) {
      const names = { actions: host.actions.names(), queries: host.queries.names() }
      page.status = 'open'
      page.state = undefined
      updates.addDelta(delta)
      updates.add([READY, names, host.hasWorkToFinish ? MS_TO_FINISH : MS_TO_CLOSE])
    },
    leave() {
      if (page.status !== 'open') return close()
      const unstarted = [...calls].filter(([, run]) => !run)
      close()
      page.status = 'leaving'
      for (const [id] of unstarted) calls.set(id, undefined)
      setTimeout(() => scheduler.later(cancelCalls), MS_TO_LEAVE)
    },
    cancelWaitingCalls() {
      if (page.status === 'joining') return
      page.cancelled.begin()
      outbox.postAhead([PING_ME])
    },
    addCommit(change) {
      const { page: author, call = 0 } = change.origin
      if (DEVELOPMENT) page.commits++
      watches.noteCommit(change)
      outbox.addCommit(change, author === page ? call : 0)
    },
    sendData(message, data, subject, target) {
      const buffers = takeMarks(inspect(data, subject))
      if (DEVELOPMENT) warnOfEmptied(data, subject)
      try {
        const delta = target && !buffers.length && diff(undefined, host.snapshot(data))
        if (!delta || delta.pieces.length < 2) {
          const captured = capture(message, buffers)
          return answers.add(captured.message, captured.buffers)
        }
        answers.addDelta(delta, target)
        answers.add([DONE, target])
      } catch (error) {
        throw explainFault(error, data, subject)
      }
    },
    answer(id, value, subject) {
      if (!calls.has(id)) return
      try {
        if (!isPlainPrimitive(value)) page.sendData([DONE, id, value], value, `${subject} returned`, id)
        else if (value === undefined) answers.addDone(id)
        else answers.add([DONE, id, value])
        calls.delete(id)
        pending.end(id)
      } catch (error) {
        fail(id, { error })
      }
    },
    flush(idle) {
      if (page.status !== 'open') return
      const due = idle && watches.areDue()
      if ((outbox.isEmpty() && !due) || outbox.inFlight.isBehind()) return
      // Each envelope wakes the page, so commits that merge leave once a frame, and not after every slice of long work.
      const mayWait = !idle || (scheduler.isBetweenSlices && !due && !outbox.wantsEveryCommit)
      if (pending.isUndecided() || (outbox.isCrowded(scheduler.time) && mayWait)) return
      try {
        if (due) {
          // Commits do not wait for queries, and answers do.
          outbox.postNews()
          watches.refresh()
        }
        countLostReports()
        outbox.post(true)
      } catch (cause) {
        const message =
          'The state can no longer reach the page. Was part of it changed in place, or transferred?'
        close(storeError('NOT_CLONEABLE', message, cause))
      }
    },
  }
  return page
}
