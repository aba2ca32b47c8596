import { isObject } from '../values/kinds.ts'
import { FIRST_FEW, type Finder } from './finder.ts'
import type { Place, Route } from './place.ts'
import type { Search } from './search.ts'
import { addWhole, DEEPEST_COMPARED, type Wholes } from './wholes.ts'
import type { Writer } from './writer.ts'

/** One pass of the diff over a new value. */
export interface Walk extends Writer, Wholes {
  finder: Finder
  /** The new objects on the way to the one in hand. */
  ancestors: object[]
  /** What became of new objects, for when another path leads to one. */
  visits?: Map<unknown, Route>
  /** The diff asks again about each part of an object that differs, and must not pay for the depth twice. */
  verdicts?: Map<unknown, { old: object; isEqual: boolean }>
  /** Grows by about 1 for each value that is read. */
  work: number
  /** How many objects have been dealt with. */
  finished: number
  /** By the keys of a row: the fields by which such rows are paired, and among how many those were chosen. */
  choices?: Map<string, { fields: string[][]; among: number }>
  /** The old collections that a much smaller one has replaced. */
  shrunk?: Set<unknown>
  /** The long lists that have been written. A new row that is in two of them crosses once. */
  alreadySent?: Search
  /** Whether there is an old value, in which case a later diff is likely to start from the new one. */
  isUpdate: boolean
  /** How much deeper than before the old parts may lie. */
  sunk: number
}

/** Most commits need none of a walk's tables, so each is made when it gets its first entry. */
export const createWalk = (finder: Finder, isUpdate: boolean): Walk => ({
  finder,
  isUpdate,
  pieces: [],
  written: [],
  ancestors: [],
  work: 0,
  finished: 0,
  sunk: 0,
  // Only a whole value, or one that has been met before, can lie deeper than the walk goes.
  depth: 2 * DEEPEST_COMPARED,
  areEntangled: false,
  graphs: undefined,
  doubtful: undefined,
  visits: undefined,
  verdicts: undefined,
  choices: undefined,
  shrunk: undefined,
  alreadySent: undefined,
})

/** Makes an object the last of the ancestors, unless it cannot be taken apart. A cycle is then set aside to cross whole. */
export function enter(walk: Walk, value: object): boolean {
  const { ancestors } = walk
  if (ancestors.includes(value)) addWhole(walk, value, ancestors.indexOf(value))
  return ancestors.length <= DEEPEST_COMPARED && !walk.graphs?.has(value) && !!ancestors.push(value)
}

/** An object is remembered for about this much work. A prime falls into step with no shape of row. */
const WORTH = 61

/** Whether the object that was begun when `work` was `start` took too long to be done twice. */
export const wasCostly = (walk: Walk, start: number): boolean => walk.work - start > WORTH

/**
 * Whether to remember what became of such an object. An entry for each would cost more than the walk, so this picks the
 * first few, those that took long, and a sample of the rest, which soon catches any that recurs.
 */
export const isWorthRemembering = (walk: Walk, start: number): boolean =>
  ++walk.finished < FIRST_FEW || wasCostly(walk, start) || !(walk.finished % WORTH)

/** Where the page has this very object, if that can be found. */
export function find(walk: Walk, value: unknown): Place | undefined {
  if (!isObject(value)) return undefined
  const depth = walk.ancestors.length
  const place = walk.finder.find(value, depth) ?? walk.alreadySent?.find(value)
  if (place) walk.sunk = Math.max(walk.sunk, depth - place.depth)
  return place
}
