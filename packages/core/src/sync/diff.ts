import { MAX_DEPTH } from '../common/inspect.ts'
import { isObject, isPlainObject, typeOf } from '../common/values.ts'
import { toWire } from '../protocol/wire-error.ts'
import { asList, contentsOf, isRegular, type Contents } from './contents.ts'
import { diffList } from './diff-list.ts'
import { diffObject } from './diff-object.ts'
import { diffText, isLongText } from './diff-text.ts'
import { Comparer, DEEPEST_COMPARED } from './equal.ts'
import { Finder } from './finder.ts'
import { isDate, standsFor, weighPrimitive } from './leaves.ts'
import { Memo } from './memo.ts'
import { createPairer } from './pairing.ts'
import { fresh, placeOf, type Opened, type Place, type Route } from './place.ts'
import type { Runs } from './runs.ts'
import { Search } from './search.ts'
import { ERROR, LIST, OBJECT, SPARSE } from './steps.ts'
import type { Walk } from './walk.ts'
import { Wholes } from './wholes.ts'
import { joined, PIECE_WEIGHT, Writer, type Piece } from './writer.ts'

export interface Delta {
  /** None if the values are equal. */
  pieces: Piece[]
  /** How deep the new parts lie. */
  depth: number
  /** How much deeper than before the old parts may lie. */
  sunk: number
}

/**
 * Describes `next` to a page that has a copy of `old`. Every new part gets visited, so this doubles as the check
 * that `next` can cross: it throws if not, and `inspect` can then say where.
 */
export function diff(old: unknown, next: unknown): Delta {
  if (Object.is(old, next)) return { pieces: [], depth: 0, sunk: 0 }
  const root = placeOf(old, 0)
  const finder = new Finder(root)
  const first = new Differ(root, finder)
  const delta = first.deltaTo(next)
  if (!finder.findsLate()) return delta
  // An object has turned up at its new place before the walk reached its old one.
  first.writer.discard()
  return new Differ(root, finder).deltaTo(next)
}

/** A heavier value gets a slot of its own, so that it crosses once however many paths lead to it. */
const HEAVIEST_WITHOUT_SLOT = 200
/** A value that turns out to be shared gets a slot even if it is only this heavy. */
const HEAVIEST_SHARED = 8
const LONGEST_FLAT = 20

/** What became of a new object, for when another path leads to it. */
interface Visit {
  route: Route
  height: number
}

/** Thrown to unwind the walk to the outermost object of a cycle, which then crosses whole. */
class Cycle extends Error {
  start?: object
  weight = 0
}

class Differ implements Walk {
  readonly writer = new Writer()
  readonly pair = createPairer((value, old) => this.equal(value, old))
  readonly finder: Finder
  readonly #root: Place
  readonly #comparer: Comparer
  readonly #wholes = new Wholes()
  readonly #visits = new Memo<Visit>()
  /** The new items of the lists that have been written. A row that is in two lists crosses once. */
  readonly #sent = new Search()
  /** For each pool of those, how many levels its items have below them. */
  readonly #heights = new Map<unknown, number>()
  readonly #ancestors: object[] = []
  /** The way to what made the last weighing give up, outermost last. To weigh those again would only repeat that. */
  readonly #refused: object[] = []
  /** Making an Error takes microseconds, so one serves every cycle. */
  #cycle?: Cycle
  #depth = 0
  #sunk = 0

  constructor(root: Place, finder: Finder) {
    this.#root = root
    this.finder = finder
    this.#comparer = new Comparer(finder)
  }

  deltaTo(next: unknown): Delta {
    const route = this.describe(next, this.#root)
    this.writer.slotOf(typeof route === 'number' ? fresh(next, route) : route)
    this.#wholes.check()
    const { pieces } = this.writer
    return {
      pieces: this.#wholes.areEntangled ? [joined(pieces)] : pieces,
      depth: this.#depth,
      sunk: this.#sunk,
    }
  }

  equal(value: unknown, old: unknown): boolean {
    return this.#comparer.equal(value, old, this.#ancestors.length)
  }

  find(value: unknown): Place | undefined {
    if (!isObject(value)) return undefined
    const level = this.#ancestors.length
    const place = isObject(this.#root.value) && this.finder.find(value)
    if (place) this.#sunk = Math.max(this.#sunk, level - place.depth)
    return place || this.#findSent(value, level)
  }

  describe(value: unknown, before?: Place, isPaired?: boolean): Route {
    if (!isObject(value)) {
      return diffText(this.writer, value, before) ?? withSlotIfHeavy(value, weighPrimitive(value))
    }
    const level = this.#ancestors.length
    if (this.#wholes.has(value)) return this.#whole(value)
    const visits = this.#visits
    const visit = visits.get(value)
    if (visit) {
      this.#reach(level + visit.height)
      if (isObject(visit.route)) this.#sunk = Math.max(this.#sunk, level - visit.route.depth)
      return (visit.route = withSlotIfHeavy(value, visit.route, HEAVIEST_SHARED))
    }

    if (level) this.finder.noteMissed(value, this.#ancestors, isPaired)
    const isEdit = isObject(before?.value) && !(level && isFlatList(before.value))
    const weight = isEdit ? Infinity : this.#weigh(value, HEAVIEST_WITHOUT_SLOT)
    if (weight <= HEAVIEST_WITHOUT_SLOT && level < DEEPEST_COMPARED) {
      // No value is deeper than it is heavy.
      this.#reach(level + weight)
      return weight
    }

    const outerDepth = this.#depth
    const start = visits.work
    this.#depth = 0
    this.#reach(level)
    const route = withSlotIfHeavy(value, this.#describeObject(value, before))
    if (visits.wants(start)) visits.set(value, { route, height: this.#depth - level })
    this.#reach(outerDepth)
    return route
  }

  /**
   * Weighs a light tree of plain data that is new throughout, such as a row that has just been loaded. Gives more
   * than `room` for anything else, which `describe` must then take apart.
   */
  #weigh(value: object, room: number): number {
    if (this.#refused.at(-1) === value && this.#refused.pop()) return Infinity
    let weight = 1
    this.#ancestors.push(value)
    if (Array.isArray(value)) {
      if (value.length > room || !isRegular(value)) weight = Infinity
      for (let at = 0; at < value.length && weight <= room; at++)
        weight += this.#weighChild(value[at], room - weight)
    } else if (isPlainObject(value)) {
      for (const key in value) if ((weight += this.#weighChild(value[key], room - weight)) > room) break
    } else if (isDate(value)) standsFor(undefined, value)
    else weight = Infinity
    this.#ancestors.pop()
    if (weight > room && room < HEAVIEST_WITHOUT_SLOT) this.#refused.push(value)
    else if (weight > HEAVIEST_SHARED && weight <= room && this.#visits.wants(this.#visits.work))
      this.#visits.set(value, { route: weight, height: weight })
    return weight
  }

  #weighChild(child: unknown, room: number): number {
    if (!isObject(child)) return weighPrimitive(child)
    if (room < 1 || this.find(child) || this.#visits.has(child) || this.#wholes.has(child)) return Infinity
    this.finder.noteMissed(child, this.#ancestors)
    return this.#weigh(child, room)
  }

  #describeObject(value: object, before?: Place): Route {
    const opened = before && this.finder.open(before)
    const contents = contentsOf(value, isObject(this.#root.value), opened?.contents)
    if (opened && opened.contents.kind !== contents?.kind)
      this.finder.noteDropped(opened, opened.contents.values.keys())
    if (!contents) return this.#describeLeaf(value, before)
    this.#visits.work += contents.values.length
    const ancestors = this.#ancestors
    const old = opened?.contents.kind === contents.kind ? opened : undefined

    // With a slot of its own, it lies at the top of the message, however deep it lies here.
    if (ancestors.length > DEEPEST_COMPARED) return fresh(value, this.#whole(value))
    if (ancestors.includes(value)) throw this.#cycleThrough(value)

    ancestors.push(value)
    try {
      const edit = contents.kind === OBJECT && diffObject(this, value, contents, old)
      return edit || this.#describeByLists(value, contents, old)
    } catch (error) {
      if (!(error instanceof Cycle) || error.start !== value) throw error
      this.#reach(this.#wholes.depth)
      return error.weight
    } finally {
      ancestors.pop()
    }
  }

  #describeLeaf(leaf: object, before?: Place): Route {
    if (standsFor(before?.value, leaf)) return before as Place
    if (isDate(leaf)) return 1
    if (typeOf(leaf) !== 'Error') return this.#whole(leaf)
    const wire = toWire(leaf)
    return fresh(leaf, this.#whole(wire), [ERROR, wire])
  }

  #describeByLists(value: object, { kind, keys, values }: Contents, old?: Opened): Route {
    const valueRuns = diffList(this, values, old, keys)
    const keyRuns = keys ? diffList(this, keys, old && keysOf(old)) : valueRuns
    const length = kind === SPARSE ? (value as unknown[]).length : undefined
    const isAsLong = kind !== SPARSE || length === (old?.value as unknown[] | undefined)?.length
    if (old && valueRuns.isUnchanged && keyRuns.isUnchanged && isAsLong) return old

    const weight = valueRuns.weight + (keys ? keyRuns.weight : 0)
    if (weight <= PIECE_WEIGHT) return weight

    const { writer } = this
    const valueList = this.#write(valueRuns)
    if (kind === LIST) return valueList
    const keyList = keys ? this.#write(keyRuns) : valueList
    return writer.make(value, [kind, writer.slotOf(keyList), writer.slotOf(valueList), length], values.length)
  }

  #write(runs: Runs): Place {
    const list = runs.write()
    for (const pool of runs.pools) {
      this.#sent.add(pool)
      this.#heights.set(pool, Math.max(this.#depth - this.#ancestors.length, 0))
    }
    return list
  }

  #findSent(value: object, level: number): Place | undefined {
    const place = this.#heights.size ? this.#sent.find(value) : undefined
    const depth = place ? level + (this.#heights.get(place.parent) as number) : Infinity
    if (depth > MAX_DEPTH) return undefined
    this.#reach(depth)
    return place
  }

  #whole(value: object): number {
    const weight = this.#wholes.weigh(value, this.#ancestors.length)
    this.#reach(this.#wholes.depth)
    return weight
  }

  #cycleThrough(value: object): Cycle {
    const cycle = (this.#cycle ??= new Cycle())
    cycle.weight = this.#wholes.weigh(value, this.#ancestors.indexOf(value))
    cycle.start = this.#ancestors.find((ancestor) => this.#wholes.has(ancestor))
    return cycle
  }

  #reach(depth: number): void {
    if (depth > MAX_DEPTH) throw new RangeError('The value is nested too deeply.')
    if (depth > this.#depth) this.#depth = depth
  }
}

const withSlotIfHeavy = (value: unknown, route: Route, heaviest = HEAVIEST_WITHOUT_SLOT): Route =>
  typeof route === 'number' && route > heaviest ? fresh(value, route) : route

/** No edit of so short a list of numbers or the like is lighter than the list, and it has no part to keep. */
const isFlatList = (value: object): boolean =>
  Array.isArray(value) &&
  value.length < LONGEST_FLAT &&
  !value.some((item) => isObject(item) || isLongText(item))

function keysOf(parent: Opened): Opened {
  const keys = placeOf(parent.contents.keys, parent.depth, parent)
  keys.contents = asList(parent.contents.keys as unknown[])
  return keys as Opened
}
