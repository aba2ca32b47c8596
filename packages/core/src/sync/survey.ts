import { isObject } from '../values/kinds.ts'
import { BIG } from './contents.ts'
import type { Opened } from './place.ts'
import { FREE_SCANS, INDEX_COST } from './search.ts'

/*
 * Nothing about an object says whether it is new or was picked from elsewhere in the old value. Only a search can, so
 * what one search saw is kept as a survey, and handed on from each value to the next. A survey only ever spares a search
 * that would find nothing, so no delta's exactness rests on it.
 */

/** The objects near the top of a value, and of those that small edits have made of it. */
export interface Survey {
  /** What the search saw: the values of each big collection, and the objects in all the small ones. */
  lists: unknown[][]
  /** How deep the deepest of those collections lay. */
  depth: number
  /** The objects that have come since, each with its number in the order of coming. */
  added: Map<unknown, number>
  /** How many of those had come by this value. A diff may start from an earlier value than the last. */
  count: number
  /** How many objects within that depth have gone or moved since. Each may have brought another nearer the top. */
  drift: number
}

/** What a small diff did to its value. */
export interface Edit {
  objects: unknown[]
  drift: number
  /** About how many values it made. */
  size: number
}

const MOST_DRIFT = 16
/** Surveys hold on to old values. All are forgotten once the edits that led to those have made this many. */
const MOST_HELD = 1_000_000
/** No survey outlasts an edit of a greater size. */
export const LARGEST_EDIT = MOST_HELD / 40

interface Memory {
  surveys: Map<unknown, Survey>
  /** Of the surveys' lists. They go with the surveys, since the state may keep a list for much longer. */
  indexes: WeakMap<unknown[], Index>
  held: number
}

/** Held weakly as a whole, so that it keeps nothing from the garbage collector. A WeakMap would cost each commit far more. */
let memory: WeakRef<Memory> | undefined

function openMemory(): Memory {
  let kept = memory?.deref()
  if (!kept) memory = new WeakRef((kept = { surveys: new Map(), indexes: new WeakMap(), held: 0 }))
  return kept
}

export const surveyOf = (value: unknown): Survey | undefined => memory?.deref()?.surveys.get(value)

export function forgetSurveys(): void {
  memory?.deref()?.surveys.clear()
  memory = undefined
}

/** Counts more values as held, and gives the surveys, unless that was too many. */
function hold(size: number): Map<unknown, Survey> | undefined {
  const kept = openMemory()
  if ((kept.held += size) <= MOST_HELD) return kept.surveys
  forgetSurveys()
  return undefined
}

/** The survey of the collections that a search has opened. */
export function createSurvey(collections: Opened[]): Survey {
  const objects: unknown[] = []
  const lists = [objects]
  const depth = Math.max(0, ...collections.map((opened) => opened.depth))
  for (const { contents } of collections) {
    if (contents.values.length > BIG) lists.push(contents.values)
    else for (const value of contents.values) if (isObject(value)) objects.push(value)
  }
  hold(objects.length)
  return { lists, depth, added: new Map(), count: 0, drift: 0 }
}

/** Makes the survey of one value into that of the next. */
export function handOn({ lists, depth, added, drift }: Survey, next: unknown, edit: Edit): void {
  const surveys = hold(edit.size)
  if (!surveys || drift + edit.drift > MOST_DRIFT) return
  for (const object of edit.objects) if (!added.has(object)) added.set(object, added.size)
  surveys.set(next, { lists, depth, added, count: added.size, drift: drift + edit.drift })
}

/** Whether a search of the top would not find an object. `asked` is how often this diff has asked before. */
export function lacks({ lists, added, count }: Survey, value: object, asked: number): boolean {
  if ((added.get(value) ?? count) < count) return false
  const { indexes } = openMemory()
  for (const list of lists) {
    let index = indexes.get(list)
    if (!index) indexes.set(list, (index = { sets: [], count: 0 }))
    if (mayHold(list, index, value, asked)) return false
  }
  return true
}

/** The first `count` items of a list. To grow one big Set would stop the thread for long, so there are several. */
interface Index {
  sets: Set<unknown>[]
  count: number
}

const LARGEST_SET = 2 ** 16

/** Each scan indexes as many more items as take the same time, so a list that lasts soon needs no scan. */
function mayHold(list: unknown[], index: Index, value: object, asked: number): boolean {
  const { sets, count } = index
  for (const set of sets) if (set.has(value)) return true
  const left = list.length - count
  if (!left) return false
  // One pass for all the new objects is then cheaper than a scan for each.
  if (left > LARGEST_SET && asked > FREE_SCANS) return true
  index.count += Math.min(left, Math.ceil(list.length / INDEX_COST))
  for (let at = count; at < index.count; at++) {
    const item = list.at(at)
    if (!(at % LARGEST_SET)) sets.push(new Set())
    if (isObject(item)) sets[sets.length - 1].add(item)
  }
  return list.includes(value, count)
}
