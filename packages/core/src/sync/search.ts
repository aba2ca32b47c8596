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
export class Search {
  /** What has been looked for in vain. */
  readonly missed: unknown[] = []
  readonly #index = new Map<unknown, Place>()
  /** Newest first, each with the number of searches that had failed before it came. */
  readonly #big: { source: Opened; since: number }[] = []
  #bigItems = 0
  #missesInRow = 0
  #hits = 0
  #hasSkipped = false
  #wanted?: Set<unknown>

  add(source: Opened): void {
    const { length } = source.contents.values
    if (length <= BIG) return this.#indexAll(source)
    this.#big.unshift({ source, since: this.missed.length })
    this.#bigItems += length
  }

  /** Asks the index alone, which costs next to nothing. */
  peek(value: unknown): Place | undefined {
    return this.#index.get(value)
  }

  find(value: unknown): Place | undefined {
    const place = this.#index.get(value) ?? (this.#big.length ? this.#scan(value) : undefined)
    if (!place) this.missed.push(value)
    return place
  }

  /** Makes up for the scans that were skipped or came too early. What turns up goes into the index. */
  catchUp(): void {
    for (const { source, since } of this.#big) {
      if (this.#hasSkipped || since > FREE_MISSES) this.sweep(source)
      else {
        for (const value of this.missed.slice(0, since)) {
          this.#note(source, source.contents.values.indexOf(value))
        }
      }
    }
  }

  /** Looks in a collection for all that was missed, in one pass. Only for use after the last `find`. */
  sweep(source: Opened): void {
    const wanted = (this.#wanted ??= new Set(this.missed))
    const { values } = source.contents
    for (let at = 0; at < values.length; at++) {
      if (isObject(values[at]) && wanted.has(values[at])) this.#note(source, at)
    }
  }

  #scan(value: unknown): Place | undefined {
    const misses = ++this.#missesInRow
    if (misses > FREE_MISSES && misses % Math.ceil(this.#bigItems / ITEMS_PER_MISS)) {
      this.#hasSkipped = true
      return undefined
    }
    for (const [at, { source }] of this.#big.entries()) {
      const position = source.contents.values.indexOf(value)
      if (position < 0) continue
      this.#missesInRow = 0
      if (++this.#hits > SCANS_PER_INDEX) {
        this.#big.splice(at, 1)
        this.#indexAll(source)
      }
      return childOf(source, position)
    }
    return undefined
  }

  #indexAll(source: Opened): void {
    for (let at = 0; at < source.contents.values.length; at++) this.#note(source, at)
  }

  #note(source: Opened, position: number): void {
    const value = source.contents.values[position]
    if (isObject(value)) this.#index.set(value, childOf(source, position))
  }
}
