import { DEVELOPMENT } from '../common/development.ts'
import { plainCopy } from '../common/plain-copy.ts'
import type { StateChange } from '../host/state.ts'
import { post, type Endpoint } from '../protocol/endpoint.ts'
import { COMMIT, CONFIRM_EVERY, type HostMessage } from '../protocol/messages.ts'
import { diff } from '../sync/diff.ts'
import { Batch } from './batch.ts'
import { PendingChanges } from './pending-changes.ts'

const FRAME_MS = 16
const MOST_PER_FRAME = 16
/** A page that has not confirmed this many envelopes is behind. */
const MOST_UNCONFIRMED = 3 * CONFIRM_EVERY
/** Commits merge past this backlog even for a page that wants every one. */
const MOST_COMMITS = 50_000
const MOST_WEIGHT = 2_000_000

/** Consecutive commits that will reach the page as one. */
interface Merge {
  count: number
  /** What the page has before them. */
  shownBefore: unknown
  last: StateChange
  /** The id of the page's own call that made the last, or 0. */
  call: number
}

/** What one page has yet to be sent, and when that may leave. */
export class Outbox {
  /** Commits and the values of live queries. */
  readonly updates = new Batch()
  /** These leave after the updates, so that the mirror is current when a promise settles. */
  readonly answers = new Batch()
  /** Otherwise all commits that wait together merge. */
  wantsEveryCommit = false
  /** The number of the last envelope that the page has confirmed. */
  confirmed = 0
  readonly pending = new PendingChanges()
  readonly #endpoint: Endpoint
  readonly #page: number
  #merge?: Merge
  #lastAction?: string
  /** How many commits have been made since the page was last sent any. */
  #unsentCommits = 0
  #posted = 0
  #frameStart = 0
  #sentInFrame = 0

  constructor(endpoint: Endpoint, page: number) {
    this.#endpoint = endpoint
    this.#page = page
  }

  get isEmpty(): boolean {
    return !this.#merge && !this.updates.weight && !this.answers.weight
  }

  get isBehind(): boolean {
    return this.#posted - this.confirmed >= MOST_UNCONFIRMED
  }

  /** Whether so much has left in this frame that the rest had better wait and merge. */
  get isCrowded(): boolean {
    const now = performance.now()
    if (now - this.#frameStart > FRAME_MS) {
      this.#frameStart = now
      this.#sentInFrame = 0
    }
    return this.#sentInFrame >= MOST_PER_FRAME
  }

  addCommit(last: StateChange, call: number): void {
    const earlier = this.#merge
    const { shownBefore } = earlier ?? last
    this.#merge = { count: (earlier?.count ?? 0) + 1, shownBefore, last, call }
    this.pending.noteCommit(call)
    const hasBacklog = ++this.#unsentCommits > MOST_COMMITS || this.updates.weight > MOST_WEIGHT
    if (this.wantsEveryCommit && !hasBacklog && !earlier) this.#endMerge()
  }

  /** Posts the updates, and with `answers` those too. Throws if they cannot be cloned. */
  post(answers?: boolean): void {
    this.#endMerge()
    this.pending.notePost(answers)
    if (answers) this.updates.takeFrom(this.answers)
    // Merged commits count one by one. A burst of them starts the frame anew, so that the next burst waits a whole frame.
    this.#sentInFrame += Math.max(this.#unsentCommits, 1)
    if (this.#unsentCommits >= MOST_PER_FRAME) this.#frameStart = performance.now()
    this.#unsentCommits = 0
    this.#postAll(this.updates)
  }

  /** Posts one of the last messages, however far behind the page is, and drops all that was waiting. */
  postAtOnce(message: HostMessage): void {
    this.#merge = undefined
    this.updates.take()
    this.updates.add(message)
    this.#postAll(this.updates)
  }

  #endMerge(): void {
    if (!this.#merge) return
    const { count, shownBefore, last, call } = this.#merge
    const { action, shown, delta } = last
    this.updates.addDelta(shownBefore === last.shownBefore ? delta : diff(shownBefore, shown))
    const ended = this.pending.takeList()
    if (ended) this.updates.add([COMMIT, call, action, count, ended])
    else if (DEVELOPMENT && count > 1) this.updates.add([COMMIT, call, action, count])
    else this.updates.add(action === this.#lastAction ? [COMMIT, call] : [COMMIT, call, action])
    this.#lastAction = action
    this.#merge = undefined
  }

  #postAll(batch: Batch): void {
    for (const { body, buffers } of batch.take()) {
      const serial = ++this.#posted
      try {
        post(this.#endpoint, this.#page, body, buffers, serial)
      } catch {
        // Only cloning can tell a Proxy from the data that it stands for.
        post(this.#endpoint, this.#page, plainCopy(body), buffers, serial)
      }
    }
  }
}
