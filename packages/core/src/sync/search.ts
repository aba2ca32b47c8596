import { isObject } from '../common/values.ts'
import { BIG } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'

/** So many searches in a row may scan the big collections in vain. After that, only a sample of searches do. */
export const FREE_MISSES = 16
/** How many items each search that scans nothing saves up for the next scan. */
const ITEMS_PER_MISS = 32
/** Building an index costs about as much as this many scans. */
const SCANS_PER_INDEX = 200

/**
 * Looks for objects in any number of collections. The small ones are indexed. The big ones are scanned, which is far
 * faster than indexing them, until so much has been found that an index pays. Nothing is kept from one diff to the next.
 */
export class Search {
  /** The big collections that have no index, newest first. */
  readonly big: Opened[] = []
  /** Whether a search has failed that did not scan all of those. */
  isPartial = false
  readonly #index = new Map<unknown, Place>()
  #bigItems = 0
  #misses = 0
  #hits = 0

  add(source: Opened): void {
    const { length } = source.contents.values
    if (length <= BIG) return this.#indexAll(source)
    this.big.unshift(source)
    this.#bigItems += length
    this.isPartial ||= this.#misses > 0
  }

  note(source: Opened, position: number): void {
    const value = source.contents.values[position]
    if (isObject(value)) this.#index.set(value, childOf(source, position))
  }

  /** Asks the index alone, which costs next to nothing. */
  peek(value: unknown): Place | undefined {
    return this.#index.get(value)
  }

  find(value: unknown): Place | undefined {
    return this.#index.get(value) ?? this.#scan(value)
  }

  #scan(value: unknown): Place | undefined {
    if (
      ++this.#misses > FREE_MISSES &&
      this.big.length &&
      this.#misses % Math.ceil(this.#bigItems / ITEMS_PER_MISS)
    ) {
      this.isPartial = true
      return undefined
    }
    for (const source of this.big) {
      const position = source.contents.values.indexOf(value)
      if (position < 0) continue
      this.#misses = 1
      if (++this.#hits > SCANS_PER_INDEX) {
        this.big.splice(this.big.indexOf(source), 1)
        this.#indexAll(source)
      }
      return childOf(source, position)
    }
    return undefined
  }

  #indexAll(source: Opened): void {
    for (let at = 0; at < source.contents.values.length; at++) this.note(source, at)
  }
}
