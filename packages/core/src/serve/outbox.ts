import { DEVELOPMENT } from '../common/development.ts'
import { plainCopy } from '../common/plain-copy.ts'
import type { StateChange } from '../host/state.ts'
import { post, type Endpoint } from '../protocol/endpoint.ts'
import { COMMIT, CONFIRM_EVERY, KEEP, RESENT, type HostMessage } from '../protocol/messages.ts'
import { diff } from '../sync/diff.ts'
import { Batch } from './batch.ts'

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
  /** What the page has before them, once it has applied its own writes in `kept`. */
  base: unknown
  kept: number[]
  last: StateChange
  /** The id of the page's own call that made the last, or 0. */
  call: number
}

/** Does to a state what the page's own write did to the page's. Gives nothing if that does not fit. */
export type Redo = (state: unknown) => unknown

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
  /** The calls that the page shows as pending changes. A commit or else the answer has the page take each away. */
  readonly pending = new Map<number, Redo | false>()
  /** One of those that has just committed, and may end before anything else runs. Nothing leaves until that is known. */
  undecided = 0
  /** The list of ended calls in that commit's message, and the list for the next. */
  #endedInLast: number[] = []
  #ended: number[] = []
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
    const { count, base, kept } = earlier ?? { count: 0, base: last.shownBefore, kept: [] as number[] }
    const redo = this.pending.get(call)
    const redone = redo && redo(base)
    this.#merge = { count: count + 1, base: redone || base, kept, last, call }
    if (redone) {
      kept.push(call)
      this.pending.delete(call)
    } else if (redo !== undefined) {
      this.undecided = call
      this.#endedInLast = this.#ended
    }
    const hasBacklog = ++this.#unsentCommits > MOST_COMMITS || this.updates.weight > MOST_WEIGHT
    if (this.wantsEveryCommit && !hasBacklog && !earlier) this.#endMerge()
  }

  /** Has the page take a call's pending change away in one step with its last commit. The answer may come much later. */
  endCall(id: number): void {
    if (!this.pending.delete(id)) return
    const isLast = id === this.undecided
    const list = isLast ? this.#endedInLast : this.#ended
    list.push(id)
    if (isLast) this.undecided = 0
  }

  resend(shown: unknown): void {
    this.#endMerge()
    this.updates.addDelta(diff(undefined, shown))
    this.updates.add([RESENT])
  }

  /** Posts the updates, and with `answers` those too. Throws if they cannot be cloned. */
  post(answers?: boolean): void {
    this.#endMerge()
    if (answers) {
      this.updates.takeFrom(this.answers)
      this.#ended = []
    }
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
    const { count, base, kept, last, call } = this.#merge
    const { action, shown, delta } = last
    if (kept.length) this.updates.add([KEEP, kept])
    this.updates.addDelta(base === last.shownBefore ? delta : diff(base, shown))
    if (this.#ended.length || this.undecided) {
      this.updates.add([COMMIT, call, action, count, this.#ended])
      this.#ended = []
    } else if (DEVELOPMENT && count > 1) this.updates.add([COMMIT, call, action, count])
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
        post(this.#endpoint, this.#page, plainCopy(body, true), buffers, serial)
      }
    }
  }
}
