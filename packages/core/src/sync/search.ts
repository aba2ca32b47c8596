import { isObject } from '../common/values.ts'
import { BIG } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'

/** So many searches in a row may scan the big collections in vain. After that, only a sample of searches do. */
const FREE_MISSES = 16
/** How many items each search that scans nothing saves up for the next scan. */
const ITEMS_PER_MISS = 32
/** Building an index costs about as much as this many scans. */
const SCANS_PER_INDEX = 200

/**
 * Looks for objects in any number of collections. The small ones are indexed. The big ones are scanned, which is far
 * faster than indexing them, until so much has been found that an index pays. Nothing is kept from one diff to the next.
 */
export interface Search {
  index: Map<unknown, Place>
  add: (source: Opened) => void
  find: (value: unknown) => Place | undefined
  /** Makes up for the scans that were skipped or came too early, and looks in `others` too. What turns up is indexed. */
  sweep: (missed: unknown[], others: Opened[]) => void
}

export function createSearch(): Search {
  const index = new Map<unknown, Place>()
  /** The big collections that have no index, newest first. */
  let big: Opened[] = []
  /** Past the free misses, one search in so many scans. */
  let interval = 1
  /** Whether a search has failed that did not scan all of those. */
  let isPartial = false
  let misses = 0
  let hits = 0

  function indexAll(source: Opened, wanted?: Set<unknown>): void {
    const { values } = source.contents
    for (let at = 0; at < values.length; at++) {
      const value = values[at]
      if (isObject(value) && (!wanted || wanted.has(value))) index.set(value, childOf(source, at))
    }
  }

  function add(source: Opened): void {
    const { length } = source.contents.values
    if (length <= BIG) return indexAll(source)
    big.unshift(source)
    interval += Math.ceil(length / ITEMS_PER_MISS)
    isPartial ||= misses > 0
  }

  function scan(value: unknown): Place | undefined {
    if (++misses > FREE_MISSES && misses % interval) isPartial = true
    else {
      for (const source of big) {
        const position = source.contents.values.indexOf(value)
        if (position < 0) continue
        misses = 1
        if (++hits > SCANS_PER_INDEX) {
          big = big.filter((other) => other !== source)
          indexAll(source)
        }
        return childOf(source, position)
      }
    }
    return undefined
  }

  function sweep(missed: unknown[], others: Opened[]): void {
    let wanted: Set<unknown> | undefined
    for (const source of isPartial ? big.concat(others) : others)
      indexAll(source, (wanted ??= new Set(missed)))
  }

  return { index, add, find: (value) => index.get(value) ?? scan(value), sweep }
}
