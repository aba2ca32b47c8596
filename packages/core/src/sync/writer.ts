import { pack } from '../common/frames.ts'
import { hasNames } from './contents.ts'
import type { Opened, Place } from './place.ts'
import { CHILD, KEYS, LITERAL, VALUES, type Step, type Steps } from './steps.ts'

/** The weight that a page reads in a few milliseconds. */
export const PIECE_WEIGHT = 30_000

export interface Piece {
  steps: Steps
  weight: number
  /** Whether its steps hold a buffer or a graph in common, which only one clone of them all keeps as one. */
  isShared?: boolean
}

/** Writes a delta's steps, cut into pieces. A place in the old value gets its step when its slot is first asked for. */
export interface Writer {
  pieces: Piece[]
  /** Adds a step, and returns the place of the value that it makes. */
  make(value: unknown, weight: number, step?: Step): Place
  /** `isLast` says that no later step is likely to need it, so it need not be remembered. */
  slotOf(place: Place, isLast?: boolean): number
  /** The slot of a list of the collection's values. */
  listSlotOf(source: Opened): number
}

export function createWriter(): Writer {
  const pieces: Piece[] = []
  /** By place, and by contents for the list of a collection's values. */
  const slots = new Map<object, number>()
  let lastSlot = 0

  function add(step: Step, weight: number): number {
    let piece = pieces.at(-1)
    if (!piece || piece.weight + weight > PIECE_WEIGHT) pieces.push((piece = { steps: [], weight: 0 }))
    pack(piece.steps, step)
    piece.weight += weight
    return ++lastSlot
  }

  function addFor(owner: object, step: Step): number {
    slots.set(owner, add(step, 2))
    return lastSlot
  }

  const slotOf = (place: Place, isLast?: boolean): number =>
    place.slot ?? slots.get(place) ?? (isLast ? add(stepTo(place), 2) : addFor(place, stepTo(place)))

  const listSlotOf = (source: Opened): number =>
    slots.get(source.contents) ?? addFor(source.contents, listing(VALUES, source))

  const listing = (part: typeof KEYS | typeof VALUES, source: Opened): Step => [
    part,
    slotOf(source),
    source.contents.kind,
    source.contents.values.length,
  ]

  function stepTo(place: Place): Step {
    const parent = place.parent as Opened
    if (place.offset === undefined) return listing(KEYS, parent)
    return hasNames(parent.contents)
      ? [CHILD, slotOf(parent), parent.contents.keys[place.offset]]
      : [CHILD, listSlotOf(parent), place.offset]
  }

  const make = (value: unknown, weight: number, step: Step = [LITERAL, value]): Place => ({
    value,
    depth: Infinity,
    slot: add(step, weight),
  })

  return { pieces, make, slotOf, listSlotOf }
}
