import { pack } from '../common/frames.ts'
import { hasNames } from './contents.ts'
import { fresh, type Opened, type Place, type Route } from './place.ts'
import { CHILD, FROM_SLOT, KEYS, LITERAL, VALUES, type Step, type Steps } from './steps.ts'

/** The weight that a page reads in a few milliseconds. */
export const PIECE_WEIGHT = 30_000

export interface Piece {
  steps: Steps
  weight: number
  /** Whether its steps hold a buffer or a graph in common, which only one clone of them all keeps as one. */
  isShared?: boolean
}

/** Writes a delta's steps, cut into pieces. A place gets its step when its slot is first asked for. */
export class Writer {
  readonly pieces: Piece[] = []
  readonly #reached: Place[] = []
  #lastSlot = 0

  /** Adds a step, and returns the place of the value that it makes. */
  make(value: unknown, step: Step, weight: number): Place {
    const place = fresh(value, weight)
    place.slot = this.#add(step, weight)
    return place
  }

  slotOf(place: Place): number {
    // The root of the old value, which alone has neither a parent nor a weight, is in slot 0.
    if (!place.parent && place.weight === undefined) return 0
    return (place.slot ??= this.#add(this.#stepTo(place), place.weight))
  }

  /** The slot of a list of the collection's values. */
  listSlotOf(source: Opened): number {
    // A list that this delta makes needs no check of its length.
    if (source.weight !== undefined) return this.slotOf(source)
    return (source.listSlot ??= this.#add(this.#listing(VALUES, source)))
  }

  /** Adds a change to an EDIT step, and gives the weight that this adds. */
  addChange(edit: unknown[], key: unknown, value: unknown, route: Route): number {
    if (typeof route === 'number') edit.push(key, value)
    else edit.push(FROM_SLOT, key, this.slotOf(route))
    return typeof route === 'number' ? route : 1
  }

  /** Takes their slots from the places of the old value, so that another writer can start anew. */
  discard(): void {
    for (const place of this.#reached) place.slot = place.listSlot = undefined
  }

  #stepTo(place: Place): Step {
    const { value, parent, position, step } = place
    if (!parent) return step ?? [LITERAL, value]
    this.#reached.push(place)
    if (position === undefined) return this.#listing(KEYS, parent)
    return hasNames(parent.contents)
      ? [CHILD, this.slotOf(parent), parent.contents.keys[position]]
      : [CHILD, this.listSlotOf(parent), position]
  }

  #listing(part: typeof KEYS | typeof VALUES, source: Opened): Step {
    this.#reached.push(source)
    return [part, this.slotOf(source), source.contents.kind, source.contents.values.length]
  }

  #add(step: Step, weight = 2): number {
    let piece = this.pieces.at(-1)
    if (!piece || piece.weight + weight > PIECE_WEIGHT) this.pieces.push((piece = { steps: [], weight: 0 }))
    pack(piece.steps, step)
    piece.weight += weight
    return ++this.#lastSlot
  }
}

/** The same steps as one piece, which crosses in one clone. */
export const joined = (pieces: Piece[]): Piece => ({
  steps: pieces.flatMap(({ steps }) => steps),
  weight: pieces.reduce((sum, { weight }) => sum + weight, 0),
  isShared: true,
})
