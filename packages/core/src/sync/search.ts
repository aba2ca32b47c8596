import { isObject } from '../values/kinds.ts'
import { BIG } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'

/** So many searches in a row may scan the big collections in vain. After that, only a sample of searches do. */
const FREE_MISSES = 16
/** How many items each search that scans nothing saves up for the next scan. */
const ITEMS_PER_MISS = 32
/** To look each item up in a Set costs about as much as this many scans. */
const SCANS_PER_PASS = 40
/** Building an index costs about as much as this many scans. */
const SCANS_PER_INDEX = 200

/**
 * Looks for objects in any number of collections. The small ones are indexed. The big ones are scanned, which is far
 * faster than indexing them, until so much has been found that an index pays. Nothing is kept from one diff to the next.
 */
export interface Search {
  /** Has the objects that it takes no scan to find. */
  index: Map<unknown, number>
  add: (source: Opened) => void
  find: (value: unknown) => Place | undefined
  /** Makes up for the scans that were skipped or came too early. From then on, only these objects are indexed. */
  narrow: (objects: unknown[]) => void
}

export function createSearch(): Search {
  const index = new Map<unknown, number>()
  /** An entry of the index leads to a collection here, and the position after it. A place for each would take far more memory. */
  const entries: (Opened | number)[] = []
  /** The big collections that have no index, newest first. */
  let big: Opened[] = []
  /** Past the free misses, one search in so many scans. */
  let interval = 1
  let misses = 0
  let hits = 0
  let missed: unknown[] | undefined
  let wanted: Set<unknown> | undefined

  function note(source: Opened, at: number): void {
    if (at >= 0) index.set(source.contents.values[at], entries.push(source, at) - 2)
  }

  function indexAll(source: Opened): void {
    const { values } = source.contents
    if (missed && missed.length < SCANS_PER_PASS) {
      for (const value of missed) note(source, values.indexOf(value))
      return
    }
    wanted ??= missed && new Set(missed)
    for (let at = 0; at < values.length; at++)
      if (wanted?.has(values[at]) ?? isObject(values[at])) note(source, at)
  }

  return {
    index,
    add(source) {
      const { length } = source.contents.values
      if (missed || length <= BIG) return indexAll(source)
      big.unshift(source)
      interval += Math.ceil(length / ITEMS_PER_MISS)
    },
    find(value) {
      const entry = index.get(value)
      if (entry !== undefined) return childOf(entries[entry] as Opened, entries[entry + 1] as number)
      if (++misses <= FREE_MISSES || !(misses % interval)) {
        for (const source of big) {
          const position = source.contents.values.indexOf(value)
          if (position < 0) continue
          misses = 1
          // A second walk must find it too, although it may skip this scan.
          note(source, position)
          if (++hits > SCANS_PER_INDEX) {
            big = big.filter((other) => other !== source)
            indexAll(source)
          }
          return childOf(source, position)
        }
      }
      return undefined
    },
    narrow(objects) {
      missed = objects
      big.forEach(indexAll)
    },
  }
}
