import { isObject } from '../common/values.ts'
import { BIG, contentsOf, isBig } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { weighRecord } from './records.ts'
import { Search } from './search.ts'

/** How many children the first search may open, and how many more each one after it. */
const FIRST_EFFORT = 256
const FURTHER_EFFORT = 0.25
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8
/** Once part of a new row is missing, each dropped row pays for opening this many children. */
const ROW_EFFORT = 32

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
  #lacksPartOfRow = false
  /** The collections that were opened after a search had failed. */
  #late?: Search
  readonly #dropped: [source: Opened, positions: Iterable<number>][] = []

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

  /** `ancestors` are the new objects on the way to the value. */
  find(value: unknown, ancestors: object[]): Place | undefined {
    if (value === this.#root.value) return this.#root
    this.#widen()
    const place = this.#search.find(value)
    if (place) return place
    this.#missed.push(value)
    this.#lacksPartOfRow ||= ancestors.some(isListAboveParent)
    return undefined
  }

  /** Says which of a collection's values the new one lacks. A row that was edited and moved is among them. */
  noteDropped(source: Opened, positions: Iterable<number>): void {
    this.#dropped.push([source, positions])
  }

  #openDropped(): void {
    let effort = FIRST_EFFORT + this.#missed.length
    const paying = this.#lacksPartOfRow ? this.#dropped.length : 0
    for (const [turn, [source, positions]] of this.#dropped.entries()) {
      for (const at of positions) {
        if (turn < paying) effort += ROW_EFFORT
        if (effort-- <= 0) return
        const opened = this.#openChild(source, at)
        if (opened) this.noteDropped(opened, opened.contents.values.keys())
      }
    }
  }

  #widen(): void {
    for (this.#effort += FURTHER_EFFORT; this.#effort > 0 && this.#turn < this.#turns.length;) {
      const [source, from] = this.#turns[this.#turn++]
      const { length } = source.contents.values
      const end = Math.min(from + TURN, length)
      for (let position = from; position < end; position++) this.#openChild(source, position)
      this.#effort -= end - from
      if (end < length) this.#turns.push([source, end])
    }
  }

  /** Opens a child, unless that could show nothing new. */
  #openChild(source: Opened, position: number): Opened | undefined {
    const child = source.contents.values[position]
    if (!isObject(child) || this.#known.has(child) || (!isBig(child) && weighRecord(child))) return undefined
    return this.open(childOf(source, position))
  }
}

const isListAboveParent = (ancestor: object, at: number, all: object[]): boolean =>
  Array.isArray(ancestor) && at < all.length - 1
