import type { Contents } from './contents.ts'
import type { Step } from './steps.ts'

/** Where the page can get a value: from its old value, or from a step of the delta being written. */
export interface Place {
  value: unknown
  /** How deep it lay in the old value. */
  depth: number
  parent?: Opened
  /** Its position among its parent's values. Without one, this is the list of its parent's keys. */
  position?: number
  contents?: Contents
  /** What it costs, for a value that has yet to cross. */
  weight?: number
  /** The step that makes it, unless it is a literal or comes from its parent. */
  step?: Step
  /** The slots of the value and of the list of its values, once the writer has given it any. */
  slot?: number
  listSlot?: number
}

/** A place whose contents have been listed. */
export type Opened = Place & { contents: Contents }

/**
 * How the page gets a value: from a place, or else whole, in which case this is its weight. A weight estimates what
 * a value costs the page, in units of about one short field.
 */
export type Route = Place | number

/** Every place is made here, with all its fields, which keeps the code that reads them fast. */
export const placeOf = (value: unknown, depth: number, parent?: Opened, position?: number): Place => ({
  value,
  depth,
  parent,
  position,
  contents: undefined,
  weight: undefined,
  step: undefined,
  slot: undefined,
  listSlot: undefined,
})

export const childOf = (parent: Opened, position: number): Place =>
  placeOf(parent.contents.values[position], parent.depth + 1, parent, position)

/** The place of a value that has yet to cross: as a literal, unless a `step` makes it. */
export function fresh(value: unknown, weight: number, step?: Step): Place {
  const place = placeOf(value, Infinity)
  place.weight = weight
  place.step = step
  return place
}
