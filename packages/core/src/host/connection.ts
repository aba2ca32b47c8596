import { storeError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import { isPlainPrimitive } from '../common/values.ts'
import type { Endpoint } from '../protocol/endpoint.ts'
import { DONE, FAILED, READY, type HostMessage, type Names } from '../protocol/messages.ts'
import { capture, explainingFaults, takeMarks } from '../protocol/transfer.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'
import type { Resume } from '../saga/outcome.ts'
import type { Run } from '../saga/run.ts'
import { diff, type Delta } from '../sync/diff.ts'
import { Feed } from './feed.ts'
import type { Host } from './host.ts'
import { Outbox } from './outbox.ts'
import { Tray } from './tray.ts'
import type { Watch } from './watch.ts'

/** A page that is behind gets no more callerless failures than this. */
const MOST_UNREAD_REPORTS = 1000
/** How long a page waits for CLOSED before it takes the worker for hung, with and without storage to write. */
const MS_TO_CLOSE = 2000
const MS_TO_CLOSE_STORAGE = 30_000

/** One page, as the host sees it: what it has asked for, and what it has yet to be told. */
export class Connection {
  readonly outbox: Outbox
  /** Absent until the page has been sent the state. */
  feed?: Feed
  readonly hasOnError: boolean
  wantsEveryCommit = false
  /** The highest id among the calls that have arrived. */
  lastId = 0
  /** The unanswered calls. A dispatch that has started has its run here. */
  readonly calls = new Map<number, Run | undefined>()
  readonly watches = new Map<number, Watch>()
  /** The sagas that wait in `callPage`. */
  readonly requests = new Map<number, Resume>()
  readonly #host: Host
  /** Answers leave after the commits, so that the mirror is current when a promise settles. */
  readonly #answers = new Tray()
  #unreadReports = 0

  constructor(host: Host, endpoint: Endpoint, page: number, hasOnError: boolean) {
    this.#host = host
    this.hasOnError = hasOnError
    this.outbox = new Outbox(endpoint, page)
  }

  /** `delta` leads from the state that the page has to the host's. */
  open(delta: Delta, names: Names): void {
    const { tray } = (this.feed = new Feed(this.#host.state, this))
    tray.addDelta(delta)
    tray.add([READY, names, this.#host.storage ? MS_TO_CLOSE_STORAGE : MS_TO_CLOSE])
  }

  send(message: HostMessage, buffers?: Transferable[]): void {
    this.#answers.add(message, buffers)
  }

  /**
   * Sends a message whose last field is the user's data, as that is now. Throws if it cannot be cloned.
   * The result of call `target` crosses in pieces if it is big.
   */
  sendData(message: HostMessage, data: unknown, subject: string, target?: number): void {
    const buffers = takeMarks(inspect(data, subject))
    explainingFaults(data, subject, () => {
      const delta = target && !buffers.length && diff(undefined, this.#host.state.snapshot(data))
      if (!delta || delta.pieces.length < 2) return this.send(...capture(message, buffers))
      this.#answers.addDelta(delta, target)
      this.send([DONE, target])
    })
  }

  answer(id: number, value?: unknown, subject?: string): void {
    if (!this.calls.has(id)) return
    try {
      if (!isPlainPrimitive(value)) {
        this.sendData([DONE, id, value], value, `${subject} returned`, id)
      } else if (value === undefined) this.#answers.addDone(id)
      else this.send([DONE, id, value])
      this.calls.delete(id)
    } catch (error) {
      this.fail(id, toWire(error))
    }
  }

  fail(id: number, error: WireError): void {
    if (this.calls.delete(id)) this.send([FAILED, id, error])
  }

  report(error: WireError): void {
    if (!this.outbox.isBehind || this.#unreadReports++ < MOST_UNREAD_REPORTS) this.send([FAILED, 0, error])
  }

  flush(idle: boolean): void {
    const { feed, outbox } = this
    if (!feed) return
    const due =
      idle && this.watches.size ? [...this.watches.values()].filter((watch) => watch.isDue) : undefined
    if (feed.isEmpty && !this.#answers.weight && !due?.length) return
    if (outbox.isBehind || (outbox.isCrowded && !idle)) return
    try {
      feed.seal()
      if (due?.length) {
        // Commits do not wait for queries, and answers do.
        outbox.post(feed.tray)
        for (const watch of due) watch.refresh(feed.tray)
      }
      this.#ownUpToLostReports()
      feed.tray.takeFrom(this.#answers)
      outbox.post(feed.tray, feed.unsent)
      feed.unsent = 0
    } catch (cause) {
      const message =
        'The state can no longer reach the page. Was part of it changed in place, or transferred?'
      this.#host.pages.close(this, storeError('NOT_CLONEABLE', message, cause))
    }
  }

  /** Posts one of the last messages, however far behind the page is. */
  sayAtOnce(message: HostMessage): void {
    const tray = new Tray()
    tray.add(message)
    this.outbox.post(tray)
  }

  #ownUpToLostReports(): void {
    const lost = this.#unreadReports - MOST_UNREAD_REPORTS
    this.#unreadReports = 0
    if (lost > 0)
      this.report(toWire(new Error(`${lost} more failures were left out while this page was behind.`)))
  }
}
