import type { Contents } from './contents.ts'

/** Where the page can get a value: from its old value, or from a step of the delta being written. */
export interface Place {
  value: unknown
  /** How deep it lay in the old value. Infinite for a new one. */
  depth: number
  parent?: Opened
  /** Its position among its parent's values. Without one, this is the list of its parent's keys. */
  offset?: number
  contents?: Contents
  /** The slot of the root, or of a value that a step has made. */
  slot?: number
}

/** A place whose contents have been listed. */
export type Opened = Place & { contents: Contents }

/**
 * How the page gets a value: from a place, or else whole, in which case this is its weight. A weight estimates what
 * a value costs the page, in units of about one short field.
 */
export type Route = Place | number

/** `count` items of a list, from position `at`, that the page has in a row, starting at the place `first`. */
export interface Run {
  at: number
  count: number
  first: Place
}

export const childOf = (parent: Opened, offset: number): Place => ({
  value: parent.contents.values[offset],
  depth: parent.depth + 1,
  parent,
  offset,
  contents: undefined,
})
