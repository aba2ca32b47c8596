import { countWhile } from '../values/count-while.ts'
import { isIndex } from '../values/entries.ts'
import { NOWHERE } from '../values/match.ts'
import type { Edit, Edits } from './change.ts'

/*
 * Two changes lead through three versions of a collection: first, middle and last. Made in the other order, they would
 * lead through another middle. This finds where the edited entries would lie in that, and costs only what was edited.
 */

/** An entry that at least one of two changes has edited, and its position in each version. */
export interface Thread {
  earlier?: Edit
  later?: Edit
  first: number
  middle: number
  last: number
  otherMiddle: number
}

/** Some positions of a list, set apart. The entries at all other positions are numbered from 0: that is their rank. */
class Gaps {
  readonly #positions: number[]

  constructor(positions: number[]) {
    this.#positions = positions.filter((position) => position !== NOWHERE).sort((a, b) => a - b)
  }

  /** How many entries that are not set apart lie ahead of a position. */
  rankAt(position: number): number {
    return position - countWhile(this.#positions.length, (at) => this.#positions[at] < position)
  }

  positionOf(rank: number): number {
    return rank + countWhile(this.#positions.length, (at) => this.#positions[at] - at <= rank)
  }
}

function gapsOf({ edits }: Edits): { before: Gaps; after: Gaps } {
  const shifting = edits.filter(({ shifts }) => shifts)
  return {
    before: new Gaps(shifting.map(({ from }) => from)),
    after: new Gaps(shifting.map(({ to }) => to)),
  }
}

export function weave(earlier: Edits, later: Edits): Thread[] {
  const [early, late] = [gapsOf(earlier), gapsOf(later)]
  const threads = threadsOf(earlier, later).map(({ earlier: one, later: other }): Thread => {
    const middle = one?.to ?? other?.from ?? NOWHERE
    const through = (from: Gaps, to: Gaps): number =>
      middle === NOWHERE ? NOWHERE : to.positionOf(from.rankAt(middle))
    const first = one?.from ?? through(early.after, early.before)
    const last = other?.to ?? through(late.before, late.after)
    return { earlier: one, later: other, first, middle, last, otherMiddle: NOWHERE }
  })

  // The entries that neither change shifts are the same in all versions. Each other one lies in a gap between those.
  const loose = threads.filter((thread) => thread.earlier?.shifts || thread.later?.shifts)
  const gapsIn = (version: 'first' | 'middle' | 'last'): Gaps => new Gaps(loose.map((each) => each[version]))
  const [inFirst, inMiddle, inLast] = [gapsIn('first'), gapsIn('middle'), gapsIn('last')]
  const laterKeepsAny = late.before.rankAt(later.size) > 0

  /** An entry lies where the later change put it, and else where it lay at first. */
  const placed = loose.flatMap((thread) => {
    const isLate = !!thread.later?.shifts && (thread.first !== NOWHERE || !thread.earlier)
    const position = isLate ? thread.last : thread.first
    if (position === NOWHERE) return []
    // A row lies halfway between its neighbours in the middle version, which orders it among those of the other change.
    const [own, shared] = isLate ? [late.after, late.before] : [early.before, early.after]
    const rank = own.rankAt(position)
    const between = earlier.kind === 'array' ? shared.positionOf(rank - 1) + shared.positionOf(rank) : 0
    // Where that is a tie, what was added goes last, unless it was put at the very front.
    const side = !isLate ? 0 : rank === 0 && laterKeepsAny ? -1 : 1
    const { key } = thread.later ?? thread.earlier ?? {}
    // An object orders its integer keys by itself.
    const index = earlier.kind === 'object' && isIndex(key) ? Number(key) : Number.MAX_VALUE
    return { thread, order: [(isLate ? inLast : inFirst).rankAt(position), index, between, side, position] }
  })
  placed.sort((one, other) => one.order.reduce((sign, key, at) => sign || key - other.order[at], 0))
  placed.forEach(({ thread, order: [gap] }, at) => (thread.otherMiddle = gap + at))

  const inOtherMiddle = new Gaps(placed.map(({ thread }) => thread.otherMiddle))
  for (const thread of threads) {
    if (thread.earlier?.shifts || thread.later?.shifts) continue
    thread.otherMiddle = inOtherMiddle.positionOf(inMiddle.rankAt(thread.middle))
  }
  return threads
}

/** Joins the edits that are of one entry. */
function threadsOf(earlier: Edits, later: Edits): Pick<Thread, 'earlier' | 'later'>[] {
  const bySource = new Map(
    later.edits.filter(({ from }) => from !== NOWHERE).map((edit) => [edit.from, edit]),
  )
  const threads = earlier.edits.map((edit) => ({ earlier: edit, later: bySource.get(edit.to) }))
  const joined = new Set(threads.map((thread) => thread.later))
  return [...threads, ...later.edits.filter((edit) => !joined.has(edit)).map((edit) => ({ later: edit }))]
}
