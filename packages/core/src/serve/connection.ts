import { DEVELOPMENT } from '../common/development.ts'
import { advice, storeError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import { isPlainPrimitive } from '../common/values.ts'
import type { Failure } from '../host/failure.ts'
import type { Client, Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { CLOSED, DONE, FAILED, READY, type Greeting, type HostMessage } from '../protocol/messages.ts'
import { capture, explainingFaults, takeMarks } from '../protocol/transfer.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'
import type { Run } from '../saga/run.ts'
import { diff, type Delta } from '../sync/diff.ts'
import type { Outbox } from './outbox.ts'
import { Watches } from './watches.ts'

/** A page that is behind gets no more callerless failures than this. */
const MOST_UNREAD_REPORTS = 1000
/** How long a page waits for CLOSED before it takes the worker for hung, with and without storage to write. */
const MS_TO_CLOSE = 2000
const MS_TO_CLOSE_STORAGE = 30_000
/** How long the calls that a tab makes on its way out may run. */
const MS_TO_LEAVE = 10_000

/** A failure as a page gets it: the error, with the action and the sagas among its fields. */
export function wireOf({ error, place }: Failure): WireError {
  const wire = toWire(error)
  Object.assign(wire.fields, place)
  return wire
}

/** One page, as the worker sees it: what it has asked for, and how it is answered. */
export class Connection implements Client {
  /** It is `closing` while its sagas clean up, or `leaving` if its last calls may still come. */
  status: 'joining' | 'open' | 'leaving' | 'closing' = 'joining'
  state: unknown
  readonly resumed: boolean
  readonly hasOnError: boolean
  readonly predicted?: string[]
  commits = 0
  readonly outbox: Outbox
  /** The highest id among the calls that have arrived. */
  lastId = 0
  /** The unanswered calls. A dispatch that has started has its run here. */
  readonly calls = new Map<number, Run | undefined>()
  readonly watches: Watches
  /** The sagas that wait in `callPage`. Each hears its answer, or that the page has closed. */
  readonly requests = new Map<number, (result?: unknown, error?: WireError) => void>()
  readonly #host: Seam
  readonly #presence = new AbortController()
  readonly signal = this.#presence.signal
  readonly #onClosed: () => void
  #unreadReports = 0

  constructor(host: Seam, outbox: Outbox, greeting: Greeting, onClosed: () => void) {
    this.#host = host
    this.#onClosed = onClosed
    this.outbox = outbox
    this.watches = new Watches(host, outbox.updates)
    this.state = greeting.state
    this.resumed = greeting.resumed
    this.hasOnError = greeting.hasOnError
    this.predicted = greeting.predicted
    outbox.wantsEveryCommit = greeting.wantsEveryCommit
  }

  open(delta: Delta): void {
    const { actions, queries, options } = this.#host
    const names = { actions: [...actions.entries.keys()], queries: [...queries.entries.keys()] }
    this.status = 'open'
    this.state = undefined
    this.outbox.updates.addDelta(delta)
    this.outbox.updates.add([READY, names, options.persist ? MS_TO_CLOSE_STORAGE : MS_TO_CLOSE])
  }

  /** Frees all that the page holds. It is told once its sagas have cleaned up and their commits are stored. */
  close(reason?: unknown): void {
    if (this.signal.aborted) return
    this.status = 'closing'
    this.#presence.abort()
    this.watches.clear()
    const runs = this.#cancelCalls()
    for (const settle of this.requests.values()) settle()
    void this.#host.finish(runs).then(() => {
      this.#onClosed()
      this.outbox.postAtOnce(reason ? [CLOSED, toWire(reason)] : [CLOSED])
    })
  }

  /** Closes, as the tab is going. The calls that have yet to start, or to arrive, still run. */
  leave(): void {
    if (this.status !== 'open') return this.close()
    const unstarted = [...this.calls].filter(([, run]) => !run)
    this.close()
    this.status = 'leaving'
    for (const [id] of unstarted) this.calls.set(id, undefined)
    setTimeout(() => this.#host.scheduler.later(() => this.#cancelCalls()), MS_TO_LEAVE)
  }

  addCommit(change: StateChange): void {
    const { page, call = 0 } = change.origin
    this.commits++
    this.watches.noteCommit(change)
    this.outbox.addCommit(change, page === this ? call : 0)
    // If the call is still under way when all that follows from this commit has run, it is waiting for something.
    if (this.outbox.undecided) this.#host.scheduler.later(() => (this.outbox.undecided = 0))
  }

  send(message: HostMessage, buffers?: Transferable[]): void {
    this.outbox.answers.add(message, buffers)
  }

  /**
   * Sends a message whose last field is the user's data, as that is now. Throws if it cannot be cloned.
   * The result of call `target` crosses in pieces if it is big.
   */
  sendData(message: HostMessage, data: unknown, subject: string, target?: number): void {
    const buffers = takeMarks(inspect(data, subject))
    explainingFaults(data, subject, () => {
      const delta = target && !buffers.length && diff(undefined, this.#host.snapshot(data))
      if (!delta || delta.pieces.length < 2) return this.send(...capture(message, buffers))
      this.outbox.answers.addDelta(delta, target)
      this.send([DONE, target])
    })
  }

  answer(id: number, value?: unknown, subject?: string): void {
    if (!this.calls.has(id)) return
    try {
      if (!isPlainPrimitive(value)) {
        this.sendData([DONE, id, value], value, `${subject} returned`, id)
      } else if (value === undefined) this.outbox.answers.addDone(id)
      else this.send([DONE, id, value])
      this.calls.delete(id)
      this.outbox.endCall(id)
    } catch (error) {
      this.fail(id, { error })
    }
  }

  fail(id: number, failure: Failure): void {
    this.outbox.endCall(id)
    if (this.calls.delete(id)) this.send([FAILED, id, wireOf(failure)])
  }

  /** Tells the page of a failure that is no call's of its own. */
  report(failure: Failure): void {
    if (this.signal.aborted) this.outbox.postAtOnce([FAILED, 0, wireOf(failure)])
    else if (!this.outbox.isBehind || this.#unreadReports++ < MOST_UNREAD_REPORTS)
      this.send([FAILED, 0, wireOf(failure)])
  }

  /** Posts what is waiting, unless the page is better off without it for now. Live queries run when the store is idle. */
  flush(idle: boolean): void {
    const { outbox, watches } = this
    if (this.status !== 'open') return
    const due = idle && watches.areDue
    if (outbox.isEmpty && !due) return
    // Each envelope wakes the page, so commits that merge leave once a frame, and not after every slice of long work.
    const mayWait = !idle || (this.#host.scheduler.isBetweenSlices && !due && !outbox.wantsEveryCommit)
    if (outbox.isBehind || outbox.undecided || (outbox.isCrowded && mayWait)) return
    try {
      if (due) {
        // Commits do not wait for queries, and answers do.
        outbox.post()
        watches.refresh()
      }
      this.#countLostReports()
      outbox.post(true)
    } catch (cause) {
      const hint = advice(DEVELOPMENT && 'Was part of it changed in place, or transferred?')
      this.close(storeError('NOT_CLONEABLE', `The state can no longer reach the page.${hint}`, cause))
    }
  }

  #cancelCalls(): Run[] {
    const runs = [...this.calls.values()].filter((run) => !!run)
    this.calls.clear()
    for (const run of runs) run.task.cancel()
    return runs
  }

  #countLostReports(): void {
    const lost = this.#unreadReports - MOST_UNREAD_REPORTS
    this.#unreadReports = 0
    if (lost > 0) {
      this.report({ error: new Error(`${lost} more failures were left out while this page was behind.`) })
    }
  }
}
