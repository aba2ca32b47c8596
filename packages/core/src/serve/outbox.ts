import { DEVELOPMENT } from '../common/development.ts'
import type { StateChange } from '../host/state.ts'
import { post, type Endpoint } from '../protocol/endpoint.ts'
import { COMMIT, CONFIRM_EVERY, KEEP, RESENT, type HostMessage } from '../protocol/messages.ts'
import { diff } from '../sync/diff.ts'
import { plainCopy } from '../values/copy.ts'
import { createBatch, type Batch } from './batch.ts'

const FRAME_MS = 16
const MOST_PER_FRAME = 16
/** A page that has not confirmed this many envelopes is behind. */
const MOST_UNCONFIRMED = 3 * CONFIRM_EVERY
/** Commits merge past this backlog even for a page that wants every one. */
const MOST_COMMITS = 50_000
const MOST_WEIGHT = 2_000_000

/** Does to a state what the page's own write did to the page's. Gives nothing if that does not fit. */
export type Redo = (state: unknown) => unknown

/** What one page has yet to be sent, and when that may leave. */
export interface Outbox {
  /** Commits and the values of live queries. */
  readonly updates: Batch
  /** These leave after the updates, so that the mirror is current when a promise settles. */
  readonly answers: Batch
  /** The calls that the page shows as pending changes. A commit or else the answer has the page take each away. */
  readonly pendingChanges: Map<number, Redo | false>
  /** One of those that has just committed, and may end before anything else runs. Nothing leaves until that is known. */
  undecided: number
  /** Otherwise all commits that wait together merge. */
  wantsEveryCommit?: boolean
  /** The number of the last envelope that the page has confirmed. */
  confirmed: number
  isDrained(): boolean
  isBehind(): boolean
  /** Whether so much has left in this frame that the rest had better wait and merge. */
  isCrowded(): boolean
  /** `call` is the id of the page's own call that made the commit, or 0. */
  addCommit(change: StateChange, call: number): void
  /** Has the page take a call's pending change away in one step with its last commit. The answer may come much later. */
  endCall(id: number): void
  /** Adds the whole state, for a page that has spoiled its mirror. */
  resend(shown: unknown): void
  /** Lets commits leave ahead of work that may be long. Those that a view hides are not worth waking the page for. */
  postNews(): void
  /** Posts the updates, and if asked the answers. Throws if they cannot be cloned. */
  post(withAnswers?: boolean): void
  /** Posts one of the last messages, however far behind the page is, and drops all that was waiting. */
  postAtOnce(message: HostMessage): void
}

export function createOutbox(endpoint: Endpoint, page: number): Outbox {
  const updates = createBatch()
  const answers = createBatch()
  const pendingChanges: Outbox['pendingChanges'] = new Map()

  // The commits that have yet to be packed, and will reach the page as one.
  let merged = 0
  let last: StateChange | undefined
  let lastCall = 0
  /** What the page has before them, once it has applied its own writes in `kept`. */
  let base: unknown
  const kept: number[] = []
  /** The calls that end with them. */
  let ended: number[] = []

  /** The same list for the commit of the undecided call. That may be packed already, and can grow until it is posted. */
  let endedWithUndecided = ended
  let lastAction: string | undefined
  /** How many commits have been made since the page was last sent any. */
  let unsentCommits = 0
  /** Whether the page would notice any of those. */
  let hasNews: boolean | undefined
  let posted = 0
  let frameStart = 0
  let sentInFrame = 0

  function packCommits(): void {
    if (!last) return
    const { action, shownBefore, shown, delta } = last
    if (kept.length) updates.add([KEEP, kept.splice(0)])
    updates.addDelta(base === shownBefore ? delta : diff(base, shown))
    if (ended.length || outbox.undecided) {
      updates.add([COMMIT, lastCall, action, merged, ended])
      ended = []
    } else if (DEVELOPMENT && merged > 1) updates.add([COMMIT, lastCall, action, merged])
    else updates.add(action === lastAction ? [COMMIT, lastCall] : [COMMIT, lastCall, action])
    lastAction = action
    last = base = undefined
    merged = 0
  }

  function postUpdates(): void {
    for (const { body, buffers } of updates.take()) {
      const serial = ++posted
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
    pendingChanges,
    undecided: 0,
    confirmed: 0,
    isDrained: () => !last && !updates.weight && !answers.weight,
    isBehind: () => posted - outbox.confirmed >= MOST_UNCONFIRMED,
    isCrowded() {
      const now = performance.now()
      if (now - frameStart > FRAME_MS) {
        frameStart = now
        sentInFrame = 0
      }
      return sentInFrame >= MOST_PER_FRAME
    },
    addCommit(change, call) {
      if (!merged++) base = change.shownBefore
      last = change
      lastCall = call
      const redo = pendingChanges.get(call)
      const redone = redo && redo(base)
      if (redone) {
        base = redone
        kept.push(call)
        pendingChanges.delete(call)
      } else if (pendingChanges.has(call)) {
        outbox.undecided = call
        endedWithUndecided = ended
      }
      hasNews ||= outbox.wantsEveryCommit || change.delta.pieces.length > 0
      const hasBacklog = ++unsentCommits > MOST_COMMITS || updates.weight > MOST_WEIGHT
      if (outbox.wantsEveryCommit && !hasBacklog && merged === 1) packCommits()
    },
    endCall(id) {
      if (!pendingChanges.delete(id)) return
      if (id === outbox.undecided) {
        outbox.undecided = 0
        endedWithUndecided.push(id)
      } else ended.push(id)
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
        ended = []
      }
      // Merged commits count one by one. A burst of them starts the frame anew, so that the next burst waits a whole frame.
      sentInFrame += unsentCommits || 1
      if (unsentCommits >= MOST_PER_FRAME) frameStart = performance.now()
      unsentCommits = 0
      hasNews = false
      postUpdates()
    },
    postAtOnce(message) {
      last = undefined
      updates.take()
      updates.add(message)
      postUpdates()
    },
  }
  return outbox
}
