import { asList, hasNames } from './contents.ts'
import { childOf, fresh, type Opened, type Place, type Route } from './place.ts'
import { EDIT, LIST, NUMBERS, SLOTS, TYPED_FROM, type Step } from './steps.ts'
import { PIECE_WEIGHT, type Writer } from './writer.ts'

/** An edit of a list has at most this many changes, and leaves at least eight times as many items in place. */
const MOST_EDITS = 16

/** Items that cross whole, as one piece. */
export type Pool = Opened & { weight: number }

/** A list under construction, as runs of items that the page already has and of items that cross whole. */
export class Runs {
  /** How many items have been added. */
  length = 0
  /** Of the list if it crossed whole. Infinite once any item comes from the page. */
  weight = 1
  readonly pools: Pool[] = []
  readonly #writer: Writer
  readonly #items: unknown[]
  readonly #old?: Opened
  /** For as long as the list is the old one with a few items replaced, which the page can make with a single copy. */
  #edits?: [at: number, route: Route][]
  /** The numbers of a LIST step, but with a position among `#sources` in place of each slot. */
  readonly #numbers: number[] = []
  readonly #sources: (Opened | typeof SLOTS)[] = []
  /** Where in `#numbers` the last run is, if it can grow, and where in its source it ends. */
  #lastRun = -1
  #lastEnd = 0

  constructor(writer: Writer, items: unknown[], old?: Opened) {
    this.#writer = writer
    this.#items = items
    this.#old = old
    if (old?.contents.values.length === items.length) this.#edits = []
  }

  get isUnchanged(): boolean {
    return this.#edits?.length === 0
  }

  /** Adds `count` items of a collection that the page has. */
  addRun(source: Opened, start: number, count: number): void {
    if (source !== this.#old || start !== this.length) {
      for (let n = 0; this.#edits && n < count; n++)
        this.#noteEdit(this.length + n, childOf(source, start + n))
    }
    this.weight = Infinity
    this.#add(source, start, count)
  }

  addItem(route: Route): void {
    if (typeof route === 'number') return this.#addWhole(route)
    const { parent, position } = route
    if (parent && (parent === this.#old || !hasNames(parent.contents))) {
      return this.addRun(parent, position as number, 1)
    }
    this.#noteEdit(this.length, route)
    this.weight = Infinity
    this.#add(SLOTS, this.#writer.slotOf(route), 1)
  }

  /** Writes the steps that make the list. */
  write(): Place {
    const writer = this.#writer
    if (this.#old && this.#edits && this.#edits.length * 9 < this.length) {
      const edit: Step = [EDIT, writer.listSlotOf(this.#old), false]
      let weight = 4
      for (const [at, route] of this.#edits) weight += writer.addChange(edit, at, this.#items[at], route)
      this.pools.length = 0
      return writer.make(this.#items, edit, weight)
    }
    for (const pool of this.pools) {
      const { values } = pool.contents
      if (areManyNumbers(values)) pool.step = [NUMBERS, new Float64Array(values)]
    }
    const numbers = this.#numbers
    for (let at = 0; at < numbers.length; at++) {
      if (numbers[at] >= 0) continue
      const source = this.#sources[numbers[++at]]
      numbers[at++] = source === SLOTS ? SLOTS : writer.listSlotOf(source)
    }
    const runs = numbers.length < TYPED_FROM ? numbers : new Int32Array(numbers)
    return writer.make(this.#items, [LIST, this.length, runs], 4 + numbers.length / 64)
  }

  #addWhole(weight: number): void {
    const item = this.#items[this.length]
    if (this.#edits && !Object.is(item, this.#old?.contents.values[this.length]))
      this.#noteEdit(this.length, weight)
    let pool = this.pools.at(-1)
    if (!pool || pool.weight + weight > PIECE_WEIGHT) {
      pool = fresh([], 0) as Pool
      pool.contents = asList(pool.value as unknown[])
      this.pools.push(pool)
    }
    pool.weight += weight
    this.weight += weight
    this.#add(pool, pool.contents.values.push(item) - 1, 1)
  }

  #noteEdit(at: number, route: Route): void {
    if (this.#edits && this.#edits.push([at, route]) > MOST_EDITS) this.#edits = undefined
  }

  #add(source: Opened | typeof SLOTS, start: number, count: number): void {
    const numbers = this.#numbers
    const isSameSource = this.#sources.at(-1) === source
    if (isSameSource && start === this.#lastEnd && this.#lastRun >= 0) numbers[this.#lastRun] -= count
    else if (isSameSource && count === 1 && start !== this.#lastEnd) {
      numbers.push(start)
      this.#lastRun = -1
    } else this.#lastRun = numbers.push(-count, this.#sources.push(source) - 1, start) - 3
    this.#lastEnd = start + count
    this.length += count
  }
}

const areManyNumbers = (values: unknown[]): values is number[] =>
  values.length >= TYPED_FROM && values.every((value) => typeof value === 'number')
