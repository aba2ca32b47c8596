import { isObject } from '../values/kinds.ts'
import { describe } from './diff-value.ts'
import { Finder } from './finder.ts'
import type { Place } from './place.ts'
import { createWalk, type Walk } from './walk.ts'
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
  const finder = new Finder(root)
  let walk = walkOnce(root, next, finder)
  // An object can turn up at its new place before the search has reached its old one.
  if (isObject(next) && finder.findsLate(next)) {
    for (const place of walk.written) place.slot = undefined
    walk = walkOnce(root, next, finder)
  }
  const { pieces, graphs, doubtful, areEntangled, depth, sunk } = walk
  // One trial for all is much faster than one for each.
  if (doubtful) structuredClone(doubtful)
  if (isObject(next)) finder.finish(next, graphs, walk.work + weightOf(pieces) * VALUES_PER_WEIGHT)
  return { pieces, areEntangled, depth, sunk }
}

/** A unit of weight may be a string that takes the memory of this many values. */
const VALUES_PER_WEIGHT = 8

const weightOf = (pieces: Piece[]): number => pieces.reduce((sum, { weight }) => sum + weight, 0)

function walkOnce(root: Place, next: unknown, finder: Finder): Walk {
  const walk = createWalk(finder, !!root.value)
  if (!Object.is(next, root.value)) slotOf(walk, spelledOut(next, describe(walk, next, root)))
  return walk
}
