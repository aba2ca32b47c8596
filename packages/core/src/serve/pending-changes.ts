import type { StateChange } from '../host/state.ts'
import type { EndedCalls } from '../protocol/messages.ts'
import type { Scheduler } from '../saga/scheduler.ts'

/** Does to a state what the page's own write did to the page's. Gives nothing if that does not fit. */
export type Redo = (state: unknown) => unknown

/**
 * The calls that a page shows ahead of the worker, and how the page learns that it may stop. It must do so in the same
 * step in which it shows the call's last commit, or the change would flicker or show twice.
 *
 * - A write that the page can redo is **kept**: the page confirms it itself, and the delta starts from there.
 * - Any other call has **ended** with a commit, whose message lists it.
 * - If no commit leaves ahead of the call's answer, the answer takes the change away.
 */
export interface PendingChanges {
  /** A call that the page shows has started. */
  add(call: number, redo?: Redo): void
  /** `base` is what the page has ahead of the commits that wait. Gives that with the call's write, if this is kept. */
  noteCommit(change: StateChange, call: number, base: unknown): unknown
  end(call: number, hasFailed?: boolean): void
  /** Whether one of them has just committed, and may end before anything else runs. Nothing leaves until that is known. */
  isUndecided(): boolean
  /**
   * Whether the commit that this call is making must not merge with the one before. A waiting prediction gives way to the
   * commits of a later call that the page does not show, so the page must get those apart from all others.
   */
  standsApart(call: number): boolean
  /** For the commits that are being packed: the writes that are kept ahead of them. */
  takeKept(): number[] | undefined
  /** The calls that end with them. The undecided call may yet be added to this. */
  takeEnded(): EndedCalls | undefined
  /** The answers are leaving, so no later commit need list the calls that have ended. */
  forgetEnded(): void
}

export function createPendingChanges(scheduler: Scheduler): PendingChanges {
  /** Oldest first. */
  const waiting = new Map<number, Redo | undefined>()
  let kept: number[] | undefined
  let ended: EndedCalls | undefined
  /** With the list of its latest commit, which may be packed already, and can grow until it is posted. */
  let undecided: { call: number; ended: EndedCalls } | undefined
  /** The call that made the last commit, unless that was another's or one that the page shows. */
  let lastAuthor = 0

  const endedSoFar = (): EndedCalls => (ended ??= { done: [], failed: [] })

  return {
    add: (call, redo) => void waiting.set(call, redo),
    noteCommit(change, call, base) {
      if (!waiting.has(call)) return base
      const redo = waiting.get(call)
      const redone = redo && (isAllItDid(change, base) ? change.shown : redo(base))
      if (redone) {
        waiting.delete(call)
        ;(kept ??= []).push(call)
        return redone
      }
      undecided = { call, ended: endedSoFar() }
      // If the call is still under way when all that follows from this commit has run, it is waiting for something.
      scheduler.later(() => (undecided = undefined))
      return base
    },
    end(call, hasFailed) {
      if (!waiting.delete(call)) return
      const { done, failed } = call === undecided?.call ? undecided.ended : endedSoFar()
      if (call === undecided?.call) undecided = undefined
      if (hasFailed) failed.push(call)
      else done.push(call)
    },
    isUndecided: () => !!undecided,
    standsApart(call) {
      const previous = lastAuthor
      lastAuthor = waiting.has(call) ? 0 : call
      if (!waiting.size || previous === lastAuthor) return false
      const [earlier, later] = [Math.min(previous, lastAuthor), Math.max(previous, lastAuthor)]
      for (const id of waiting.keys()) if (id >= earlier) return id < later
      return false
    },
    takeKept() {
      const taken = kept
      kept = undefined
      return taken
    },
    takeEnded() {
      const taken = ended
      ended = undefined
      return taken
    },
    forgetEnded: () => (ended = undefined),
  }
}

/** Whether redoing a write over `base` would give what its commit shows. Using that spares the outbox a diff. */
const isAllItDid = ({ previous, state, shownBefore, shown }: StateChange, base: unknown): boolean =>
  base === shownBefore && shownBefore === previous && shown === state
