import { count, size } from '../format.ts'
import type { Commit } from '../history.ts'

const HIDE = 'Keep it in the worker with a view, and read the part that is shown with a query.'

export const INLINE =
  "An inline store runs its actions on the page's thread. Run the store in a worker, or break the work up with a bare yield."

/** A burden that is guessed to take fewer milliseconds than this is not what held the page. */
const LEAST_COST = 0.1

const keyAt = (path?: string): string => (path ? `"${path}"` : 'the state')

/** Says what made a commit hold the page, at which key, and what to do about it. */
export function remedyFor({ timing, burden, changes }: Commit): string {
  if (!burden || (timing && timing.listenersMs > timing.applyMs)) {
    const key = keyAt(burden?.path || changes[0]?.path)
    return `Most of that went to the page's listeners, selectors and predictions, after a change to ${key}. Move what they compute into a query.`
  }
  // The page is timed by the clock, so whatever else the machine did counts too.
  if (burden.cost < LEAST_COST) {
    return `Its change to ${keyAt(burden.path || changes[0]?.path)} is too small to explain that. Look for a garbage collection or a busy machine.`
  }
  return burden.kind === 'wide'
    ? `Each change inside ${keyAt(burden.path)} makes the page copy its ${count(burden.amount)} entries. ${HIDE}`
    : `The page had to receive about ${size(burden.amount)} for ${keyAt(burden.path)}. ${HIDE}`
}
