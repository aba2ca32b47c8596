import { isObject } from '../common/values.ts'
import { BIG, type Contents } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'

/** Building an index costs about as much as this many scans. */
const SCANS_PER_INDEX = 64

/** Where among a collection's values an object is, or -1. A big collection's index lasts as long as it does. */
export function positionOf(value: unknown, contents: Contents): number {
  const { values } = contents
  const lookup = (contents.lookup ??= { scans: 0 })
  if (++lookup.scans < SCANS_PER_INDEX) return values.indexOf(value)
  if (!lookup.index) {
    lookup.index = new Map()
    for (let at = 0; at < values.length; at++) if (isObject(values[at])) lookup.index.set(values[at], at)
  }
  return lookup.index.get(value) ?? -1
}

/** Looks for objects in any number of collections. */
export class Search {
  /** Each has an index of its own. The others share one. */
  readonly #big: Opened[] = []
  #small: Opened[] = []
  readonly #index = new Map<unknown, Opened>()
  #scans = 0

  add(source: Opened): void {
    ;(source.contents.values.length > BIG && !source.weight ? this.#big : this.#small).push(source)
  }

  find(value: unknown): Place | undefined {
    if (this.#small.length && ++this.#scans > SCANS_PER_INDEX) {
      for (const source of this.#small) {
        for (const child of source.contents.values) if (isObject(child)) this.#index.set(child, source)
      }
      this.#small = []
    }
    const source =
      this.#index.get(value) ??
      this.#big.find(({ contents }) => positionOf(value, contents) >= 0) ??
      this.#small.find(({ contents }) => contents.values.includes(value))
    return source && childOf(source, positionOf(value, source.contents))
  }
}
