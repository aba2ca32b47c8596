import { describe } from './diff-value.ts'
import { createFinder, type Finder } from './finder.ts'
import type { Place } from './place.ts'
import type { Walk } from './walk.ts'
import { DEEPEST_COMPARED } from './wholes.ts'
import { slotOf, spelledOut, type Piece } from './writer.ts'

export interface Delta {
  /** None if the values are equal. */
  pieces: Piece[]
  /** Whether the pieces hold a buffer or a graph in common, which only one clone of them all keeps as one. */
  areEntangled?: boolean
  /** No less than how deep the new parts lie. */
  depth: number
  /** How much deeper than before the old parts may lie. */
  sunk: number
}

/**
 * Describes `next` to a page that has a copy of `old`. Every new part gets visited, so this doubles as the check
 * that `next` can cross: it throws if not, and `inspect` can then say where.
 */
export function diff(old: unknown, next: unknown): Delta {
  const root: Place = { value: old, depth: 0, slot: 0 }
  const finder = createFinder(root)
  let walk = walkOnce(root, next, finder)
  // An object can turn up at its new place before the search has reached its old one.
  if (finder.findsLate()) {
    for (const place of walk.written) place.slot = undefined
    walk = walkOnce(root, next, finder)
  }
  // One trial for all is much faster than one for each.
  if (walk.doubtful.length) structuredClone(walk.doubtful)
  const { pieces, areEntangled, depth, sunk } = walk
  return { pieces, areEntangled, depth, sunk }
}

function walkOnce(root: Place, next: unknown, finder: Finder): Walk {
  const walk: Walk = {
    finder,
    pieces: [],
    written: [],
    graphs: new Map(),
    doubtful: [],
    // Only a whole value, or one that has been met before, can lie deeper than the walk goes.
    depth: 2 * DEEPEST_COMPARED,
    ancestors: [],
    visits: new Map(),
    verdicts: new Map(),
    isUpdate: !!root.value,
    sunk: 0,
    work: 0,
    finished: 0,
  }
  if (!Object.is(next, root.value)) slotOf(walk, spelledOut(next, describe(walk, next, root)))
  return walk
}
