import { isObject } from '../common/values.ts'
import { BIG, contentsOf, holdsObjects } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { Search } from './search.ts'

/** How many children the first search may open, and how many more each one after it. */
const FIRST_EFFORT = 256
const FURTHER_EFFORT = 0.25
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8
/** Once part of a new row is missing, each dropped row pays for opening this many children. */
const ROW_EFFORT = 32
/** So many objects are searched for even though they equal what their path held. */
const EQUALS_SEARCHED = 500

/**
 * Finds where in the old value an object lay. Walking all of it for each small commit would be too slow, so this
 * covers every collection that the diff opens. As far as the new objects pay for, it also covers the others from the
 * top down, and the insides of what the new value has dropped.
 */
export class Finder {
  readonly #root: Place
  readonly #search = new Search()
  readonly #opened = new Set<unknown>()
  readonly #turns: [source: Opened, from: number][] = []
  #turn = 0
  #effort = FIRST_EFFORT
  #equals = 0
  #lacksPartOfRow = false
  readonly #dropped: [source: Opened, positions: Iterable<number>][] = []

  constructor(root: Place) {
    this.#root = root
  }

  /** Lists a place's contents, which later searches then cover. */
  open(place: Place): Opened | undefined {
    const source = listed(place)
    if (source && mayHoldObjects(source) && !this.#opened.has(place.value)) {
      this.#opened.add(place.value)
      this.#search.add(source)
      this.#turns.push([source, 0])
    }
    return source
  }

  /** `ancestors` are the new objects on the way to the value. */
  find(value: unknown, ancestors: object[]): Place | undefined {
    if (value === this.#root.value) return this.#root
    const known = this.#search.peek(value)
    if (known) return known
    this.#widen()
    const place = this.#search.find(value)
    this.#lacksPartOfRow ||= !place && ancestors.some(isListAboveParent)
    return place
  }

  /** Whether it takes no search to see that this is an old object. */
  knows(value: unknown): boolean {
    return !!this.#search.peek(value)
  }

  /** Whether an object that equals what its path held is in fact another old one. Only the first few are searched for. */
  hasMoved(value: unknown): boolean {
    return ++this.#equals < EQUALS_SEARCHED && !!this.find(value, [])
  }

  /** Says which of a collection's values the new one lacks. A row that was edited and moved is among them. */
  noteDropped(source: Opened, positions: Iterable<number>): void {
    this.#dropped.push([source, positions])
  }

  /** Ends the search, and says whether something that was not found has turned up since. */
  findsLate(): boolean {
    const search = this.#search
    if (!search.missed.length) return false
    search.catchUp()
    this.#sweepDropped()
    return search.missed.some((value) => search.peek(value))
  }

  #sweepDropped(): void {
    let effort = FIRST_EFFORT + this.#search.missed.length
    const paying = this.#lacksPartOfRow ? this.#dropped.length : 0
    for (const [turn, [source, positions]] of this.#dropped.entries()) {
      for (const at of positions) {
        if (turn < paying) effort += ROW_EFFORT
        if (effort-- <= 0) return
        const child = this.#unopenedChild(source, at)
        if (!child) continue
        this.#search.sweep(child)
        this.noteDropped(child, child.contents.values.keys())
      }
    }
  }

  #widen(): void {
    for (this.#effort += FURTHER_EFFORT; this.#effort > 0 && this.#turn < this.#turns.length;) {
      const [source, from] = this.#turns[this.#turn++]
      const { length } = source.contents.values
      const end = Math.min(from + TURN, length)
      for (let position = from; position < end; position++) {
        const child = this.#unopenedChild(source, position)
        if (child) this.open(child)
      }
      this.#effort -= end - from
      if (end < length) this.#turns.push([source, end])
    }
  }

  /** Lists a child, unless that could show nothing new. */
  #unopenedChild(source: Opened, position: number): Opened | undefined {
    const value = source.contents.values[position]
    const child = isObject(value) && !this.#opened.has(value) && listed(childOf(source, position))
    return child && mayHoldObjects(child) ? child : undefined
  }
}

const listed = (place: Place): Opened | undefined =>
  isObject(place.value) && (place.contents ??= contentsOf(place.value, true)) ? (place as Opened) : undefined

const mayHoldObjects = ({ contents }: Opened): boolean =>
  contents.values.length > BIG || holdsObjects(contents)

const isListAboveParent = (ancestor: object, at: number, all: object[]): boolean =>
  Array.isArray(ancestor) && at < all.length - 1
