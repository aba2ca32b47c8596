import { literal, type Opened, type Place } from './place.ts'
import { EDIT, LIST, SLOTS, TYPED_FROM } from './steps.ts'
import { PIECE_WEIGHT, type Writer } from './writer.ts'

/** A list under construction, as runs of items that the page already has and of items that cross whole. */
export class Runs {
  /** Whether the list has turned out the same as the old one. */
  unchanged = false
  /** Set if the list is the old one with a few items replaced, which the page can make with a single copy. */
  edit?: { old: Opened; changes: [at: number, place: Place][] }
  /** Whether any item comes from the page. */
  copies = false
  /** Of the items that cross whole. */
  weight = 1
  /** The items that cross whole, in lists of one piece each. */
  readonly pools: (Opened & { weight: number })[] = []
  readonly #items: unknown[]
  /** The numbers of a LIST step, but with a position among `#sources` in place of each slot. */
  readonly #numbers: number[] = []
  readonly #sources: Place[] = []
  /** Where in `#numbers` the last run is, if it can grow, and where in its source it ends. */
  #lastRun = -1
  #lastEnd = 0

  constructor(items: unknown[]) {
    this.#items = items
  }

  /** Adds `count` items of a collection that the page has. */
  copy(source: Opened, start: number, count: number): void {
    this.copies = true
    this.#add(source, start, count)
  }

  /** Adds the value at a place, on its own. */
  copyOne(place: Place): void {
    this.copies = true
    this.#numbers.push(-1, this.#sources.push(place) - 1, SLOTS)
    this.#lastEnd = SLOTS
  }

  /** Adds an item that crosses whole. */
  send(item: unknown, weight: number): void {
    let pool = this.pools.at(-1)
    if (!pool || pool.weight + weight > PIECE_WEIGHT) {
      const values: unknown[] = []
      this.pools.push((pool = { ...literal(values, 0), weight: 0, contents: { kind: LIST, values } }))
    }
    pool.weight += weight
    this.weight += weight
    this.#add(pool, pool.contents.values.push(item) - 1, 1)
  }

  /** Writes the steps that make the list. */
  write(writer: Writer): Place {
    if (this.edit) {
      const changes = this.edit.changes.flatMap(([at, place]) => [at, writer.slotOf(place)])
      return writer.make(this.#items, [EDIT, writer.listSlotOf(this.edit.old), 0, ...changes])
    }
    const numbers = this.#numbers
    for (let at = 0; at < numbers.length; at++) {
      if (numbers[at] >= 0) continue
      const source = this.#sources[numbers[++at]]
      if (numbers[at + 1] === SLOTS) [numbers[at], numbers[at + 1]] = [SLOTS, writer.slotOf(source)]
      else numbers[at] = writer.listSlotOf(source as Opened)
      at++
    }
    const runs = numbers.length < TYPED_FROM ? numbers : new Int32Array(numbers)
    return writer.make(this.#items, [LIST, this.#items.length, runs], 4 + numbers.length / 64)
  }

  #add(source: Opened, start: number, count: number): void {
    const numbers = this.#numbers
    const isSameSource = this.#lastEnd !== SLOTS && this.#sources.at(-1) === source
    if (isSameSource && start === this.#lastEnd && this.#lastRun >= 0) numbers[this.#lastRun] -= count
    else if (isSameSource && count === 1 && start !== this.#lastEnd) {
      numbers.push(start)
      this.#lastRun = -1
    } else this.#lastRun = numbers.push(-count, this.#sources.push(source) - 1, start) - 3
    this.#lastEnd = start + count
  }
}
