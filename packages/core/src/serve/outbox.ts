import { DEVELOPMENT } from '../common/development.ts'
import type { StateChange } from '../host/state.ts'
import { post, postAlone, type Endpoint } from '../protocol/endpoint.ts'
import { COMMIT, KEEP, RESENT, type HostMessage } from '../protocol/messages.ts'
import { diff } from '../sync/diff.ts'
import { plainCopy } from '../values/copy.ts'
import { createBatch, type Batch } from './batch.ts'
import { InFlight, MOST_COMMITS } from './in-flight.ts'
import type { PendingChanges } from './pending-changes.ts'

const FRAME_MS = 16
const MOST_PER_FRAME = 16
/** Past this backlog, as past `MOST_COMMITS`, commits merge even for a page that wants every one. */
const MOST_WEIGHT = 2_000_000

/** What one page has yet to be sent, and when that may leave. */
export interface Outbox {
  /** Commits and the values of live queries. */
  readonly updates: Batch
  /** These leave after the updates, so that the mirror is current when a promise settles. */
  readonly answers: Batch
  readonly pending: PendingChanges
  /** Otherwise all commits that wait together merge. */
  wantsEveryCommit?: boolean
  readonly inFlight: InFlight
  isEmpty(): boolean
  /** Whether so much has left in this frame that the rest had better wait and merge. */
  isCrowded(now: number): boolean
  /** `call` is the id of the page's own call that made the commit, or 0. */
  addCommit(change: StateChange, call: number): void
  /** Adds the whole state, for a page that has spoiled its mirror. */
  resend(shown: unknown): void
  /** Lets commits leave ahead of work that may be long. Those that a view hides are not worth waking the page for. */
  postNews(): void
  /** Posts the updates, and if asked the answers. Throws if they cannot be cloned. */
  post(withAnswers?: boolean): void
  /** Posts a message ahead of all that is waiting, however far behind the page is. */
  postAhead(message: HostMessage): void
  /** Posts one of the last messages, however far behind the page is, and drops all that was waiting. */
  postAtOnce(message: HostMessage): void
}

export function createOutbox(endpoint: Endpoint, page: number, pending: PendingChanges): Outbox {
  const updates = createBatch()
  const answers = createBatch()
  const inFlight = new InFlight()

  // The commits that have yet to be packed, and will reach the page as one.
  let merged = 0
  let last: StateChange | undefined
  let lastCall = 0
  /** What the page has before them, once it has applied the writes that it keeps. */
  let base: unknown

  let lastAction: string | undefined
  /** How many commits have been made since the page was last sent any. */
  let unsentCommits = 0
  /** Whether the page would notice any of those. */
  let hasNews: boolean | undefined
  let frameStart = 0
  let sentInFrame = 0

  function packCommits(): void {
    if (!last) return
    const { action, shownBefore, shown, delta } = last
    const [kept, ended] = [pending.takeKept(), pending.takeEnded()]
    if (kept) updates.add([KEEP, kept])
    if (base !== shown) updates.addDelta(base === shownBefore ? delta : diff(base, shown))
    if (ended || (DEVELOPMENT && merged > 1)) updates.add([COMMIT, lastCall, action, merged, ended])
    else updates.add(action === lastAction ? [COMMIT, lastCall] : [COMMIT, lastCall, action])
    inFlight.notePacked()
    lastAction = action
    last = base = undefined
    merged = 0
  }

  function postUpdates(): void {
    for (const { body, buffers } of updates.take()) {
      const serial = inFlight.notePosted()
      try {
        post(endpoint, page, body, buffers, serial)
      } catch {
        // Only cloning can tell a Proxy from the data that it stands for.
        post(endpoint, page, plainCopy(body), buffers, serial)
      }
    }
  }

  const outbox: Outbox = {
    updates,
    answers,
    pending,
    inFlight,
    isEmpty: () => !last && !updates.weight && !answers.weight,
    isCrowded(now) {
      if (now - frameStart > FRAME_MS) {
        frameStart = now
        sentInFrame = 0
      }
      return sentInFrame >= MOST_PER_FRAME
    },
    addCommit(change, call) {
      const hasBacklog = ++unsentCommits > MOST_COMMITS || updates.weight > MOST_WEIGHT
      if (pending.standsApart(call) && !hasBacklog) packCommits()
      if (!merged++) base = change.shownBefore
      base = pending.noteCommit(change, call, base)
      last = change
      lastCall = call
      hasNews ||= outbox.wantsEveryCommit || change.delta.pieces.length > 0
      if (outbox.wantsEveryCommit && !hasBacklog && merged === 1) packCommits()
    },
    resend(shown) {
      packCommits()
      updates.addDelta(diff(undefined, shown))
      updates.add([RESENT])
    },
    postNews: () => (hasNews ? outbox.post() : packCommits()),
    post(withAnswers) {
      packCommits()
      if (withAnswers) {
        updates.takeFrom(answers)
        pending.forgetEnded()
      }
      // Merged commits count one by one. A burst of them starts the frame anew, so that the next burst waits a whole frame.
      sentInFrame += unsentCommits || 1
      if (unsentCommits >= MOST_PER_FRAME) frameStart = performance.now()
      unsentCommits = 0
      hasNews = false
      postUpdates()
    },
    postAhead: (message) => postAlone(endpoint, page, message),
    postAtOnce(message) {
      last = undefined
      updates.take()
      updates.add(message)
      postUpdates()
    },
  }
  return outbox
}
