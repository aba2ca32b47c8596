import { entriesOf } from '../../values/entries.ts'
import { isSame } from '../../values/equal.ts'
import { isObject } from '../../values/kinds.ts'
import { NEW, pair, type Pairing } from '../../values/pair.ts'
import { describeLeaf } from './describe-leaf.ts'
import {
  editedKindOf,
  type CollectionEdit,
  type Contents,
  type Edit,
  type EditedKind,
  type Splice,
} from './edit.ts'
import { LEAST_WEIGHT, measure, weigh } from './measure.ts'

/** A browser's worker has too small a stack to compare much deeper. */
const DEEPEST_COMPARED = 200
/** What one step of an edit weighs, besides its values. */
const STEP_WEIGHT = 32
/** Only a heavier edit is worth comparing with the weight of the whole value. */
const ALWAYS_EDITED = 50_000
/** Listing an object of this size takes long enough to keep the result for the next edit of it. */
const BIG = 1000
const listed = /* @__PURE__ */ new WeakMap<object, Contents>()

export interface Description {
  /** None if the values are equal. */
  edit?: Edit
  /** Of the edit itself. */
  weight: number
  /** Of the old parts that it drops, and of the work of applying it. A new snapshot saves both. */
  waste: number
}

/** Describes `next` to a reader who has a copy of `old`. Gives nothing if that would weigh more than `limit`. */
export function describe(old: unknown, next: unknown, limit: number): Description | undefined {
  const describer = new Describer(limit)
  try {
    const edit = describer.describe(old, next)
    const { weight, waste, hasCycle } = describer
    const isLighterWhole = weight > ALWAYS_EDITED && weigh(next, weight) < weight
    // An edit makes a copy of what it passes through, which would open a cycle.
    if (!edit || !(hasCycle || isLighterWhole)) return { edit, weight, waste }
  } catch (thrown) {
    if (!(thrown instanceof GiveUp)) throw thrown
  }
  return describeWhole(old, next, limit)
}

/** The same, for a reader who may have nothing. */
export function describeWhole(old: unknown, next: unknown, limit: number): Description | undefined {
  const weight = weigh(next, limit)
  return weight > limit ? undefined : { edit: { value: next }, weight, waste: weigh(old) }
}

class GiveUp extends Error {}

/** What a new collection was compared with, for when another path leads to it. */
interface Visit {
  old: unknown
  edit?: Edit
  /** None while the comparison is under way. */
  weight?: number
}

class Describer {
  weight = 0
  waste = 0
  hasCycle = false
  readonly #limit: number
  readonly #visits = new Map<unknown, Visit>()
  readonly #ancestors: unknown[] = []

  constructor(limit: number) {
    this.#limit = limit
  }

  describe(old: unknown, next: unknown): Edit | undefined {
    if (isSame(old, next)) return undefined
    const kind = editedKindOf(next)
    if (!kind || kind !== editedKindOf(old)) return this.#describeLeaf(old, next)

    const earlier = this.#visits.get(next)
    if (earlier && earlier.old === old) {
      this.hasCycle ||= earlier.weight === undefined
      this.#spend(earlier.weight ?? 0)
      return earlier.edit
    }
    const isInsideItself = earlier && earlier.weight === undefined
    if (isInsideItself || this.#ancestors.length > DEEPEST_COMPARED) throw new GiveUp()

    const visit: Visit = { old }
    const weightBefore = this.weight
    this.#visits.set(next, visit)
    this.#ancestors.push(next)
    visit.edit = this.#describeCollection(old as object, next as object, kind)
    this.#ancestors.pop()
    visit.weight = this.weight - weightBefore
    return visit.edit
  }

  #describeLeaf(old: unknown, next: unknown): Edit | undefined {
    const edit = describeLeaf(old, next)
    if (!edit) return undefined
    this.#spend(STEP_WEIGHT)
    if (edit.kind === 'text') {
      this.#spend(edit.text.length)
      this.waste += edit.removed + (next as string).length / 100
    } else if (edit.kind === 'bytes') this.#spend(edit.bytes.length)
    else {
      this.#include(next)
      this.waste += weigh(old)
    }
    return edit
  }

  #describeCollection(oldValue: object, value: object, kind: EditedKind): CollectionEdit | undefined {
    const old = listed.get(oldValue) ?? entriesOf(oldValue, kind)
    const next = entriesOf(value, kind)
    listed.delete(oldValue)
    if (kind !== 'array' && next.values.length > BIG) listed.set(value, next)

    const pairing = pair(old.keys ?? old.values, next.keys ?? next.values, !!next.keys)
    const splice = this.#describeSplice(old, next, pairing)
    const { start, sources } = pairing
    const end = start + sources.length
    const growth = next.values.length - old.values.length
    const changes: CollectionEdit['changes'] = []
    // Where the keys are the same, the values may still differ.
    const [from, to] = next.keys ? [0, next.values.length] : [start, end]
    for (let at = from; at < to; at++) {
      const source = at < start ? at : at < end ? sources[at - start] : at - growth
      if (source === NEW || isSame(old.values[source], next.values[at])) continue
      const edit = this.describe(old.values[source], next.values[at])
      if (edit) changes.push([at, edit])
    }
    if (!splice && !changes.length) return undefined
    this.#spend(STEP_WEIGHT)
    return splice ? { kind, splice, changes } : { kind, changes }
  }

  /** Gives nothing if every entry stays where it was. */
  #describeSplice(old: Contents, next: Contents, pairing: Pairing): Splice | undefined {
    const { start, oldEnd, sources, taken } = pairing
    let [first, last, removedEnd] = [0, sources.length, oldEnd]
    while (first < last && sources[first] === start + first) first++
    for (; last > first && removedEnd > 0 && sources[last - 1] === removedEnd - 1; last--) removedEnd--
    const removed = removedEnd - start - first
    if (first === last && !removed) return undefined

    this.#spend(STEP_WEIGHT)
    const pieces: Splice['pieces'] = []
    for (let from = first, to = from + 1; from < last; from = to++) {
      const isNew = sources[from] === NEW
      while (to < last && sources[to] === (isNew ? NEW : sources[to - 1] + 1)) to++
      const slice = (list: unknown[]): unknown[] => list.slice(start + from, start + to)
      if (isNew) {
        const piece = { ...(next.keys && { keys: slice(next.keys) }), values: slice(next.values) }
        this.#include(piece)
        pieces.push(piece)
      } else {
        this.#spend(STEP_WEIGHT)
        pieces.push({ from: sources[from], count: to - from })
      }
    }
    const dropped = old.values.slice(start, oldEnd).filter((_, at) => !taken[at])
    this.waste += weigh(dropped) + removed + (old.values.length * LEAST_WEIGHT) / 1000
    return { at: start + first, removed, pieces }
  }

  /** Accounts for a value that the edit holds whole. */
  #include(value: unknown): void {
    const seen = new Set<unknown>()
    this.#spend(measure(value, this.#limit - this.weight, seen).weight)
    if (isObject(value)) this.hasCycle ||= this.#ancestors.some((ancestor) => seen.has(ancestor))
  }

  #spend(weight: number): void {
    this.weight += weight
    if (this.weight > this.#limit) throw new GiveUp()
  }
}
