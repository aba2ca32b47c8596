import { isObject } from '../common/values.ts'
import { BIG, contentsOf } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { weighRecord } from './records.ts'
import { Search } from './search.ts'

/** How many children the first search may open, and how many more each one after it. */
const FIRST_EFFORT = 256
const FURTHER_EFFORT = 0.25
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8

/**
 * Finds where in the old value an object lay. Walking all of it for each small commit would be too slow, so this
 * covers every collection that the diff opens. As far as the new objects pay for, it also covers the others from the
 * top down, and the insides of what the new value has dropped.
 */
export class Finder {
  readonly #root: Place
  readonly #search = new Search()
  readonly #known = new Set<unknown>()
  readonly #turns: [source: Opened, from: number][] = []
  #turn = 0
  #effort = FIRST_EFFORT
  readonly #missed: unknown[] = []
  /** The collections that were opened after a search had failed. */
  #late?: Search
  readonly #compared: [source: Opened, kept: Uint8Array][] = []

  constructor(root: Place) {
    this.#root = root
  }

  /** Whether something that was not found has turned up since. */
  findsLate(): boolean {
    if (this.#missed.length) this.#openDropped()
    return !!this.#late && this.#missed.some((value) => this.#late?.find(value))
  }

  /** Lists a place's contents, which later searches then cover. */
  open(place: Place): Opened | undefined {
    if (!isObject(place.value) || !(place.contents ??= contentsOf(place.value, true))) return undefined
    const source = place as Opened
    const { values } = source.contents
    if ((values.length > BIG || values.some(isObject)) && !this.#known.has(place.value)) {
      this.#known.add(place.value)
      this.#search.add(source)
      if (this.#missed.length) (this.#late ??= new Search()).add(source)
      this.#turns.push([source, 0])
    }
    return source
  }

  find(value: unknown): Place | undefined {
    if (value === this.#root.value) return this.#root
    this.#widen()
    const place = this.#search.find(value)
    if (!place) this.#missed.push(value)
    return place
  }

  /** `kept` has a 0 for each value that the new collection lacks. A row that was edited and moved is among those. */
  noteKept(source: Opened, kept: Uint8Array): void {
    this.#compared.push([source, kept])
  }

  #openDropped(): void {
    const places: Place[] = []
    let effort = FIRST_EFFORT + this.#missed.length
    for (const [source, kept] of this.#compared) {
      for (let at = kept.indexOf(0); at >= 0 && effort-- > 0; at = kept.indexOf(0, at + 1)) {
        const value = source.contents.values[at]
        if (isObject(value) && !this.#known.has(value) && !weighRecord(value))
          places.push(childOf(source, at))
      }
    }
    for (const place of places) {
      const opened = this.open(place)
      const count = opened?.contents.values.length ?? 0
      for (let at = 0; at < count && effort-- > 0; at++) places.push(childOf(opened as Opened, at))
    }
  }

  #widen(): void {
    for (this.#effort += FURTHER_EFFORT; this.#effort > 0 && this.#turn < this.#turns.length;) {
      const [source, from] = this.#turns[this.#turn++]
      const { length } = source.contents.values
      const end = Math.min(from + TURN, length)
      for (let position = from; position < end; position++) this.open(childOf(source, position))
      this.#effort -= end - from
      if (end < length) this.#turns.push([source, end])
    }
  }
}
