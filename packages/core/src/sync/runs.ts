import { hasNames } from './contents.ts'
import { childOf, literal, type Opened, type Place } from './place.ts'
import { LIST, SLOTS } from './steps.ts'
import { PIECE_WEIGHT, type Writer } from './writer.ts'

/** From this many numbers on, a typed array crosses faster than a plain one. */
const TYPED_FROM = 96

/** A list under construction, as runs of items that the page already has and of items that cross whole. */
export class Runs {
  /** Whether the list has turned out the same as the old one. */
  unchanged = false
  /** Whether any item comes from the page. */
  copies = false
  /** Of the items that cross whole. */
  weight = 1
  readonly #old?: Opened
  readonly #items: unknown[]
  /** For each run, the list that it comes from. A single value has no list, and a start of -1. */
  readonly #sources: Place[] = []
  readonly #bounds: number[] = []
  /** The items that cross whole, in lists of one piece each. */
  readonly #pools: (Opened & { weight: number })[] = []

  constructor(items: unknown[], old?: Opened) {
    this.#items = items
    this.#old = old
  }

  /** Adds `count` items of a collection that the page has. */
  copy(source: Opened, start: number, count: number): void {
    this.copies = true
    this.#add(source, start, count)
  }

  /** Adds the value at a place, on its own. */
  copyOne(place: Place): void {
    this.copies = true
    this.#sources.push(place)
    this.#bounds.push(-1, 1)
  }

  /** Whether the page can copy runs of this collection without first listing a big object's values. */
  canCopy(source?: Opened): source is Opened {
    return !!source && (source === this.#old || !hasNames(source.contents))
  }

  /** Adds an item that crosses whole. */
  send(item: unknown, weight: number): void {
    let pool = this.#pools.at(-1)
    if (!pool || pool.weight + weight > PIECE_WEIGHT) {
      const values: unknown[] = []
      this.#pools.push((pool = { ...literal(values, 0), weight: 0, contents: { kind: LIST, values } }))
    }
    pool.weight += weight
    this.weight += weight
    this.#add(pool, pool.contents.values.push(item) - 1, 1)
  }

  /** Writes the steps that make the list. `onSent` learns where the page will have each item that crosses whole. */
  write(writer: Writer, onSent: (place: Place) => void): Place {
    const runs: number[] = []
    this.#sources.forEach((source, run) => {
      const start = this.#bounds[run * 2]
      if (start < 0) runs.push(SLOTS, writer.slotOf(source), 1)
      else runs.push(writer.listSlotOf(source as Opened), start, this.#bounds[run * 2 + 1])
    })
    for (const pool of this.#pools) pool.contents.values.forEach((_, at) => onSent(childOf(pool, at)))

    const old = this.#old && this.#sources.includes(this.#old) ? writer.listSlotOf(this.#old) : SLOTS
    const numbers = runs.length < TYPED_FROM ? runs : new Int32Array(runs)
    return writer.make(this.#items, [LIST, old, numbers, this.#items.length], 4 + runs.length / 64)
  }

  #add(source: Opened, start: number, count: number): void {
    const bounds = this.#bounds
    const last = bounds.length - 2
    if (this.#sources.at(-1) === source && bounds[last] >= 0 && bounds[last] + bounds[last + 1] === start) {
      bounds[last + 1] += count
    } else {
      this.#sources.push(source)
      bounds.push(start, count)
    }
  }
}
