import { pack } from '../common/frames.ts'
import { hasNames } from './contents.ts'
import type { Opened, Place } from './place.ts'
import { CHILD, KEYS, LIST, LITERAL, NUMBERS, TYPED_FROM, VALUES, type Step, type Steps } from './steps.ts'

/** The weight that a page reads in a few milliseconds. */
export const PIECE_WEIGHT = 30_000

export interface Piece {
  steps: Steps
  weight: number
}

/** Writes a delta's steps, cut into pieces. A place gets its step when its slot is first asked for. */
export class Writer {
  readonly pieces: Piece[] = []
  /** By place, and by contents for the list of a collection's values. */
  readonly #slots = new Map<object, number>()
  #lastSlot = 0

  constructor(root: Place) {
    this.#slots.set(root, 0)
  }

  /** Adds a step, and returns the place of the value that it makes. */
  make(value: unknown, step: Step, weight?: number): Place {
    const place = { value, depth: Infinity }
    this.#add(place, step, weight)
    return place
  }

  slotOf(place: Place): number {
    return this.#slots.get(place) ?? this.#add(place, this.#stepTo(place), place.weight)
  }

  /** The slot of a list of the collection's values. */
  listSlotOf(source: Opened): number {
    const { contents } = source
    if (contents.kind === LIST) return this.slotOf(source)
    return this.#slots.get(contents) ?? this.#add(contents, [VALUES, this.slotOf(source)])
  }

  #stepTo({ value, parent, position, contents }: Place): Step {
    if (!parent)
      return contents && areManyNumbers(contents.values)
        ? [NUMBERS, new Float64Array(contents.values)]
        : [LITERAL, value]
    if (position === undefined) return [KEYS, this.slotOf(parent)]
    return hasNames(parent.contents)
      ? [CHILD, this.slotOf(parent), parent.contents.keys[position]]
      : [CHILD, this.listSlotOf(parent), position]
  }

  #add(owner: object, step: Step, weight: number = step.length): number {
    let piece = this.pieces.at(-1)
    if (!piece || piece.weight + weight > PIECE_WEIGHT) this.pieces.push((piece = { steps: [], weight: 0 }))
    pack(piece.steps, step)
    piece.weight += weight
    this.#slots.set(owner, ++this.#lastSlot)
    return this.#lastSlot
  }
}

const areManyNumbers = (values: unknown[]): values is number[] =>
  values.length >= TYPED_FROM && values.every((value) => typeof value === 'number')
