import type { Contents } from './contents.ts'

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
}

/** A place whose contents have been listed. */
export type Opened = Place & { contents: Contents }

/** How the page gets a value: from a place, or else whole, in which case this is its weight. */
export type Route = Place | number

export const childOf = (parent: Opened, position: number): Place => ({
  value: parent.contents.values[position],
  depth: parent.depth + 1,
  parent,
  position,
})

/** The place of a value that crosses whole. */
export const literal = (value: unknown, weight: number): Place => ({ value, depth: Infinity, weight })
