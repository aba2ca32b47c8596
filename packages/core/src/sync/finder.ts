import { isObject } from '../common/values.ts'
import { BIG, contentsOf, holdsObjects } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { FREE_MISSES, Search } from './search.ts'

/** How many children the first search may open, and how many more each one after it. */
const FIRST_EFFORT = 256
const FURTHER_EFFORT = 0.25
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8
/** Once part of a new row is missing, each dropped row pays for opening this many children. */
const ROW_EFFORT = 32
/** The first few objects of a diff get a care that all of a big one could not afford. */
const FIRST_FEW = 500

/**
 * Finds where in the old value an object lay. Walking all of it for each small commit would be too slow, so this
 * covers every collection that the diff opens. As far as the new objects pay for, it also covers the others from the
 * top down, and the insides of what the new value has dropped. What is costly to cover at once is swept at the end.
 */
export class Finder {
  readonly #root: Place
  readonly #search = new Search()
  readonly #indexed = new Set<unknown>()
  readonly #unindexed: Opened[] = []
  readonly #turns: [source: Opened, from: number][] = []
  #turn = 0
  #effort = FIRST_EFFORT
  #equals = 0
  readonly #missed: unknown[] = []
  #wanted?: Set<unknown>
  #lacksPartOfRow = false
  readonly #dropped: [source: Opened, positions: Iterable<number>][] = []

  constructor(root: Place) {
    this.#root = root
  }

  /** Lists a place's contents, which the search then covers. */
  open(place: Place): Opened | undefined {
    const source = listed(place)
    if (!source || !mayHoldObjects(source)) return source
    if (this.#indexed.size < FIRST_FEW || source.contents.values.length > BIG) this.#index(source)
    else this.#unindexed.push(source)
    return source
  }

  find(value: unknown): Place | undefined {
    if (value === this.#root.value) return this.#root
    if (this.#effort > 0 && this.#turn < this.#turns.length && !this.knows(value)) this.#widen()
    return this.#search.find(value)
  }

  /** Whether it takes no search to see that this is an old object. */
  knows(value: unknown): boolean {
    return !!this.#search.peek(value)
  }

  /** Whether an object that equals what its path held is in fact another old one. Only the first few are searched for. */
  hasMoved(value: unknown): boolean {
    if (++this.#equals > FIRST_FEW) return false
    const place = this.find(value)
    if (!place) this.#missed.push(value)
    return !!place
  }

  /** Says that an object is taken for new. `ancestors` are the new objects on the way to it. */
  noteMissed(value: unknown, ancestors: object[], isPaired?: boolean): void {
    if (isPaired && this.#missed.length > FIRST_FEW) return
    this.#missed.push(value)
    this.#effort += FURTHER_EFFORT
    this.#lacksPartOfRow ||= ancestors.some(isListAboveParent)
  }

  /** Says which of a collection's values the new one lacks. A row that was edited and moved is among them. */
  noteDropped(source: Opened, positions: Iterable<number>): void {
    this.#dropped.push([source, positions])
  }

  /** Ends the search, and says whether something that was taken for new has turned up since. */
  findsLate(): boolean {
    const search = this.#search
    if (!this.#missed.length) return false
    if (search.isPartial) for (const source of search.big) this.#sweep(source)
    for (const source of this.#unindexed) this.#sweep(source)
    this.#sweepDropped()
    return this.#missed.some((value) => search.peek(value))
  }

  /** Looks in a collection for all that was missed. */
  #sweep(source: Opened): void {
    const { values } = source.contents
    if (this.#missed.length <= FREE_MISSES) {
      for (const value of this.#missed) this.#search.note(source, values.indexOf(value))
      return
    }
    const wanted = (this.#wanted ??= new Set(this.#missed))
    for (let at = 0; at < values.length; at++) {
      if (isObject(values[at]) && wanted.has(values[at])) this.#search.note(source, at)
    }
  }

  #sweepDropped(): void {
    let effort = FIRST_EFFORT + this.#missed.length
    const paying = this.#lacksPartOfRow ? this.#dropped.length : 0
    for (const [turn, [source, positions]] of this.#dropped.entries()) {
      for (const at of positions) {
        if (turn < paying) effort += ROW_EFFORT
        if (effort-- <= 0) return
        const child = this.#unopenedChild(source, at)
        if (!child) continue
        this.#sweep(child)
        this.noteDropped(child, child.contents.values.keys())
      }
    }
  }

  #index(source: Opened): void {
    if (this.#indexed.has(source.value)) return
    this.#indexed.add(source.value)
    this.#search.add(source)
    this.#turns.push([source, 0])
  }

  #widen(): void {
    while (this.#effort > 0 && this.#turn < this.#turns.length) {
      const [source, from] = this.#turns[this.#turn++]
      const { length } = source.contents.values
      const end = Math.min(from + TURN, length)
      for (let position = from; position < end; position++) {
        const child = this.#unopenedChild(source, position)
        if (child) this.#index(child)
      }
      this.#effort -= end - from
      if (end < length) this.#turns.push([source, end])
    }
  }

  /** Lists a child, unless that could show nothing new. */
  #unopenedChild(source: Opened, position: number): Opened | undefined {
    const value = source.contents.values[position]
    const child = isObject(value) && !this.#indexed.has(value) && listed(childOf(source, position))
    return child && mayHoldObjects(child) ? child : undefined
  }
}

const listed = (place: Place): Opened | undefined =>
  isObject(place.value) && (place.contents ??= contentsOf(place.value, true)) ? (place as Opened) : undefined

const mayHoldObjects = ({ contents }: Opened): boolean =>
  contents.values.length > BIG || holdsObjects(contents)

const isListAboveParent = (ancestor: object, at: number, all: object[]): boolean =>
  Array.isArray(ancestor) && at < all.length - 1
