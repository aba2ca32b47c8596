import { isObject } from '../values/kinds.ts'
import { asList, BIG, contentsOf, type Contents } from './contents.ts'
import type { Step } from './steps.ts'

/** Where the page can get a value: from its old value, or from a list that the delta has made. */
export interface Place {
  value: unknown
  /** How deep it lay. */
  depth: number
  parent?: Opened
  /** Its position among its parent's values. */
  offset?: number
  contents?: Contents
  /** The list of its values. */
  listed?: Recipe
  slot?: number
}

/** A place whose contents have been listed. */
export type Opened = Place & { contents: Contents }

/** A step that makes a value. Until it is given a slot, it can lie inside the step that needs the value. */
export interface Recipe {
  step: Step
  weight: number
  /** The old value that it changes. */
  base?: Place | Recipe
  slot?: number
}

/**
 * How the page gets a value: from a place, by a recipe, or else whole, in which case this is its weight. A weight
 * estimates what a value costs the page, in units of about one short field.
 */
export type Route = Place | Recipe | number

/** The route of a value that leads back to the collection that holds it, and so crosses whole with that. */
export const IN_CYCLE = 0

/** A list that a recipe makes, as a place. */
export const openedList = (made: Recipe, value: unknown[], depth: number): Opened => ({
  ...made,
  value,
  depth,
  contents: asList(value),
})

/** Lists the contents of a place, unless it holds a leaf. */
export function open(place: Place): Opened | undefined {
  if (isObject(place.value)) place.contents ??= contentsOf(place.value, true)
  return place.contents && (place as Opened)
}

/** Whether a search has any reason to read a collection. To make sure of a big one would take as long as a search. */
export const mayHoldObjects = ({ contents: { values } }: Opened): boolean =>
  values.length > BIG || values.some(isObject)

export const childOf = (parent: Opened, offset: number): Place => ({
  value: parent.contents.values[offset],
  depth: parent.depth + 1,
  parent,
  offset,
  contents: undefined,
})
