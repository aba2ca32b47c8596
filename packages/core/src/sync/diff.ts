import { inspect, MAX_DEPTH } from '../common/inspect.ts'
import { isObject } from '../common/values.ts'
import { contentsOf, isBig, type Contents } from './contents.ts'
import { diffList } from './diff-list.ts'
import { diffObject } from './diff-object.ts'
import { Finder } from './finder.ts'
import { standsFor, weighLeaf, weighPrimitive } from './leaves.ts'
import { literal, type Opened, type Place, type Route } from './place.ts'
import { looksEqual, weighRecord } from './records.ts'
import type { Runs } from './runs.ts'
import { Search } from './search.ts'
import { LIST, OBJECT } from './steps.ts'
import { PIECE_WEIGHT, Writer, type Piece } from './writer.ts'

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
  const root: Place = { value: old, depth: 0 }
  const finder = new Finder(root)
  const delta = new Differ(root, finder).describe(next)
  // An object can turn up at its new place before the walk has reached its old one.
  return finder.findsLate() ? new Differ(root, finder).describe(next) : delta
}

/** A browser's worker has too small a stack to compare much deeper. What is new below this crosses whole. */
const DEEPEST_COMPARED = 200

/** What became of a new object, for when another path leads to it. */
interface Visit {
  route: Route
  comparedTo: unknown
  height: number
}

/** Thrown to unwind the walk to the outermost object of a cycle, which then crosses whole. */
class Cycle extends Error {
  start?: object
}

export class Differ {
  readonly writer: Writer
  readonly finder: Finder
  readonly #root: Place
  readonly #visits = new Map<unknown, Visit>()
  /** The new items of the lists that have been written. A row that is in two lists crosses once. */
  readonly #sent = new Search()
  readonly #ancestors: object[] = []
  #depth = 0
  #sunk = 0

  constructor(root: Place, finder: Finder) {
    this.writer = new Writer(root)
    this.#root = root
    this.finder = finder
  }

  describe(next: unknown): Delta {
    if (!Object.is(next, this.#root.value)) {
      const route = this.route(next, this.#root)
      this.writer.slotOf(typeof route === 'number' ? literal(next, route) : route)
    }
    return { pieces: this.writer.pieces, depth: this.#depth, sunk: this.#sunk }
  }

  /** How the page gets `value`. That is `before`, the place of what its path used to hold, if the two are equal. */
  route(value: unknown, before?: Place): Route {
    if (!isObject(value)) return weighPrimitive(value)
    if (value === before?.value) return before

    const level = this.#ancestors.length
    const visit = this.#visits.get(value)
    if (visit && (!isObject(before?.value) || before.value === visit.comparedTo)) {
      this.#reach(level + visit.height)
      // What was equal to the old value at one path is equal to the same old value at another.
      if (!isObject(visit.route)) return this.#sent.find(value) ?? visit.route
      return visit.route.value === before?.value ? (before as Place) : visit.route
    }

    const place = level && !visit && this.finder.find(value, this.#ancestors)
    if (place) {
      this.#sunk = Math.max(this.#sunk, level - place.depth)
      return place
    }

    // Even a look at the first key of a big dictionary takes milliseconds.
    const weight = isBig(before?.value) ? 0 : weighRecord(value)
    if (weight) {
      this.#reach(level)
      return looksEqual(value, before?.value) ? (before as Place) : (this.#sent.find(value) ?? weight)
    }

    const outerDepth = this.#depth
    this.#depth = 0
    this.#reach(level)
    const route = this.#routeNew(value, before)
    this.#visits.set(value, { route, comparedTo: before?.value, height: this.#depth - level })
    this.#reach(outerDepth)
    return route
  }

  #reach(depth: number): void {
    if (depth > MAX_DEPTH) throw new RangeError('The value is nested too deeply.')
    this.#depth = Math.max(this.#depth, depth)
  }

  #routeNew(value: object, before?: Place): Route {
    const contents = contentsOf(value, isObject(this.#root.value))
    if (!contents) return standsFor(before?.value, value) ? (before as Place) : weighLeaf(value)

    const ancestors = this.#ancestors
    if (ancestors.length > DEEPEST_COMPARED) {
      this.#reach(MAX_DEPTH)
      return weighWhole(value, ancestors.length)
    }
    if (ancestors.includes(value)) {
      const reached = inspect(value)
      throw Object.assign(new Cycle(), { start: ancestors.find((ancestor) => reached.has(ancestor)) })
    }
    ancestors.push(value)
    try {
      const opened = before && this.finder.open(before)
      const old = opened?.contents.kind === contents.kind ? opened : undefined
      const edit = contents.kind === OBJECT && diffObject(this, value, contents, old)
      return edit || this.#routeByLists(value, contents, old)
    } catch (error) {
      if (!(error instanceof Cycle) || error.start !== value) throw error
      return weighWhole(value, ancestors.length - 1)
    } finally {
      ancestors.pop()
    }
  }

  #routeByLists(value: object, { kind, keys, values, length }: Contents, old?: Opened): Route {
    const valueRuns = diffList(this, values, old, keys)
    const keyRuns = keys ? diffList(this, keys, old && keysOf(old)) : valueRuns
    if (old && valueRuns.unchanged && keyRuns.unchanged && length === old.contents.length) return old

    const weight = valueRuns.weight + (keys ? keyRuns.weight : 0)
    if (!valueRuns.copies && !keyRuns.copies && weight <= PIECE_WEIGHT) return weight

    const { writer } = this
    const valueList = this.#write(valueRuns)
    if (kind === LIST) return valueList
    const keyList = keys ? this.#write(keyRuns) : valueList
    return writer.make(value, [kind, writer.slotOf(keyList), writer.slotOf(valueList), length], values.length)
  }

  #write(runs: Runs): Place {
    if (!runs.edit) for (const pool of runs.pools) this.#sent.add(pool)
    return runs.write(this.writer)
  }
}

/** Throws if the value, lying at this depth, cannot cross. */
function weighWhole(value: object, depth: number): number {
  let weight = 0
  for (const part of inspect(value, '', false, MAX_DEPTH - depth))
    weight += contentsOf(part, false) ? 8 : weighLeaf(part)
  return weight
}

const keysOf = (parent: Opened): Opened => ({
  value: parent.contents.keys,
  depth: parent.depth,
  parent,
  contents: { kind: LIST, values: parent.contents.keys as unknown[] },
})
