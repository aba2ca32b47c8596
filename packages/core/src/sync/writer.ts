import { pack } from '../common/frames.ts'
import { hasNames } from './contents.ts'
import type { Opened, Place, Recipe, Route } from './place.ts'
import { CHILD, LITERAL, NO_SOURCE, REPLACED, VALUES, type KEYS, type Step, type Steps } from './steps.ts'

/** The weight that a page reads in a few milliseconds. */
export const PIECE_WEIGHT = 30_000

export interface Piece {
  steps: Steps
  weight: number
}

/** A delta's steps so far, cut into pieces. */
export interface Writer {
  pieces: Piece[]
  /** What has been given a slot, from slot 1 on. */
  written: (Place | Recipe)[]
}

/** Makes a recipe of a step that has a source, which this fills in. */
export function recipe(step: Step, weight: number, base?: Place | Recipe): Recipe {
  step[1] = base ? REPLACED : NO_SOURCE
  return { step, weight, base, slot: undefined }
}

/** The recipe of a value that crosses whole. Other routes stay as they are. */
export const spelledOut = (value: unknown, route: Route): Place | Recipe =>
  typeof route === 'number' ? { step: [LITERAL, value], weight: route } : route

/** Writes the step that leads to a value, unless that has been done. */
export function slotOf(writer: Writer, route: Place | Recipe): number {
  if (route.slot === undefined) {
    const { step, weight, base } = 'step' in route ? route : childRecipe(route)
    if (base) step[1] = slotOf(writer, base)
    let piece = writer.pieces.at(-1)
    if (!piece || piece.weight + weight > PIECE_WEIGHT) writer.pieces.push((piece = { steps: [], weight: 0 }))
    pack(piece.steps, step)
    piece.weight += weight
    route.slot = writer.written.push(route)
  }
  return route.slot
}

/** Adds a part to a step, and gives the weight that this adds. */
export function addPart(writer: Writer, step: unknown[], route: Place | Recipe): number {
  if ('step' in route && !route.slot) {
    pack(step, route.step)
    return route.weight
  }
  step.push(~slotOf(writer, route))
  return 1
}

/** The list of a collection's keys or values. */
export const listing = (part: typeof KEYS | typeof VALUES, source: Opened): Recipe =>
  recipe([part, 0, source.contents.kind, source.contents.values.length], 2, source)

export const valuesOf = (source: Opened): Recipe => (source.listed ??= listing(VALUES, source))

function childRecipe(place: Place): Recipe {
  const { parent, offset } = place as Required<Place>
  return hasNames(parent.contents)
    ? recipe([CHILD, 0, parent.contents.keys[offset]], 2, parent)
    : recipe([CHILD, 0, offset], 2, valuesOf(parent))
}
