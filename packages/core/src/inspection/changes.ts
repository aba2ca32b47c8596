import { isPlainObject } from '../values/kinds.ts'
import { fieldOf } from './contents.ts'
import { boundedEquality } from './equality.ts'
import { isIdentifier, preview } from './preview.ts'
import type { Burden, ChangeRecord } from './report.ts'
import { sizeOf } from './size.ts'

const MOST_LISTED = 50
const DEEPEST = 20
/** The comparison goes into no more values than this. Any further one that differs counts as one change. */
const MOST_OPENED = 2000
/** In a longer stretch of a list, items are compared by position only. Looking for them would stall the store. */
const MOST_SEARCHED = 5000

/** Rough costs on a page, in milliseconds. They only rank the burdens of a commit. */
const MS_PER_BYTE = 1e-5
const MS_PER_KEY = 6e-4
const MS_PER_ITEM = 5e-6

/** Stands for the value at a path that leads to none. */
const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

interface Change {
  path: string
  before: unknown
  after: unknown
}

/** Finds the paths at which two states differ. What they share, or have equal copies of, is skipped. */
export class Comparison {
  /** How many changes there are beyond those of `list`. */
  unlisted = 0
  readonly #changes: Change[] = []
  readonly #burdens: Burden[] = []
  readonly #isEqual = boundedEquality()
  #opened = 0

  constructor(before: unknown, after: unknown) {
    this.#compare('', before, after, 0)
  }

  list(): ChangeRecord[] {
    const word = (value: unknown): string | undefined => (value === ABSENT ? undefined : preview(value))
    return this.#changes.map(({ path, before, after }) => ({
      path,
      before: word(before),
      after: word(after),
    }))
  }

  /** `bytes` is the size of the delta, which limits how much of a new value can have crossed. */
  heaviest(bytes: number): Burden | undefined {
    const big = this.#changes.map(({ path, after }): Burden => {
      const amount = Math.min(sizeOf(after), bytes)
      return { path, kind: 'big', amount, cost: amount * MS_PER_BYTE }
    })
    return [...this.#burdens, ...big].sort((one, other) => other.cost - one.cost)[0]
  }

  #compare(path: string, before: unknown, after: unknown, depth: number): void {
    if (Object.is(before, after)) return
    if (depth > DEEPEST || this.#opened++ > MOST_OPENED) this.#add(path, before, after)
    else if (Array.isArray(before) && Array.isArray(after)) this.#compareLists(path, before, after, depth)
    else if (before instanceof Map && after instanceof Map) this.#compareMaps(path, before, after, depth)
    else if (isPlainObject(before) && isPlainObject(after)) this.#compareObjects(path, before, after, depth)
    else if (!this.#isEqual(before, after)) this.#add(path, before, after)
  }

  #compareObjects(path: string, before: object, after: object, depth: number): void {
    const keys = Object.keys(after)
    const at = (object: object, key: string): unknown =>
      Object.hasOwn(object, key) ? fieldOf(object, key) : ABSENT
    const changed = this.#changed(keys, (key) => [at(before, key), at(after, key)])
    const removed = Object.keys(before).filter((key) => !Object.hasOwn(after, key))
    if (depth && changed.length + removed.length > MOST_LISTED) return this.#add(path, before, after)
    if (changed.length + removed.length) this.#noteCopy(path, keys.length, MS_PER_KEY)
    for (const key of [...changed, ...removed]) {
      const step = isIdentifier(key) ? `${path && '.'}${key}` : `[${/^\d+$/.test(key) ? key : preview(key)}]`
      this.#compare(path + step, at(before, key), at(after, key), depth + 1)
    }
  }

  #compareMaps(
    path: string,
    before: Map<unknown, unknown>,
    after: Map<unknown, unknown>,
    depth: number,
  ): void {
    const at = (map: Map<unknown, unknown>, key: unknown): unknown => (map.has(key) ? map.get(key) : ABSENT)
    const changed = this.#changed([...after.keys()], (key) => [at(before, key), after.get(key)])
    const removed = [...before.keys()].filter((key) => !after.has(key))
    if (changed.length + removed.length > MOST_LISTED) return this.#add(path, before, after)
    this.#noteCopy(path, after.size, MS_PER_KEY / 4)
    for (const key of [...changed, ...removed])
      this.#compare(`${path}.get(${preview(key)})`, at(before, key), at(after, key), depth + 1)
  }

  /**
   * An item that is in both lists has at most moved. The others are paired in order if there are as many on each
   * side, and else count as removed and added. A list that has changed too much for that is one change.
   */
  #compareLists(path: string, before: unknown[], after: unknown[], depth: number): void {
    let start = 0
    let [endBefore, endAfter] = [before.length, after.length]
    while (start < endBefore && start < endAfter && this.#isEqual(before[start], after[start])) start++
    while (
      start < endBefore &&
      start < endAfter &&
      this.#isEqual(before[endBefore - 1], after[endAfter - 1])
    ) {
      endBefore--
      endAfter--
    }
    if (start === endBefore && start === endAfter) return
    if (Math.abs(after.length - before.length) > MOST_LISTED) return this.#add(path, before, after)

    const [old, fresh] = [before.slice(start, endBefore), after.slice(start, endAfter)]
    const [removed, added] = this.#unmatched(old, fresh)
    const count = Math.max(removed.length, added.length)
    const explainsLength = added.length - removed.length === after.length - before.length
    if (!count || count > MOST_LISTED || !explainsLength) return this.#add(path, before, after)

    this.#noteCopy(path, after.length, MS_PER_ITEM)
    const isPaired = removed.length === added.length
    if (!isPaired) for (const at of removed) this.#add(`${path}[${start + at}]`, old[at], ABSENT)
    added.forEach((at, index) =>
      this.#compare(`${path}[${start + at}]`, isPaired ? old[removed[index]] : ABSENT, fresh[at], depth + 1),
    )
  }

  /** The keys whose values may differ. A few are left for `#compare` to settle, which goes into them anyway. */
  #changed<Key>(keys: Key[], valuesOf: (key: Key) => [unknown, unknown]): Key[] {
    const replaced = keys.filter((key) => !Object.is(...valuesOf(key)))
    return replaced.length > MOST_LISTED
      ? replaced.filter((key) => !this.#isEqual(...valuesOf(key)))
      : replaced
  }

  /** The positions in each list of the items that the other lacks: by identity if that explains it, else by position. */
  #unmatched(old: unknown[], fresh: unknown[]): number[][] {
    if (old.length <= MOST_SEARCHED) {
      const missing = [positionsMissingFrom(fresh, old), positionsMissingFrom(old, fresh)]
      if (missing.every(({ length }) => length <= MOST_LISTED)) return missing
    }
    const differs = (at: number): boolean =>
      at >= old.length || at >= fresh.length || !this.#isEqual(old[at], fresh[at])
    return [positionsWhere(old, differs), positionsWhere(fresh, differs)]
  }

  #noteCopy(path: string, amount: number, msEach: number): void {
    this.#burdens.push({ path, kind: 'wide', amount, cost: amount * msEach })
  }

  #add(path: string, before: unknown, after: unknown): void {
    if (this.#changes.length < MOST_LISTED) this.#changes.push({ path, before, after })
    else this.unlisted++
  }
}

function positionsMissingFrom(other: unknown[], items: unknown[]): number[] {
  const present = new Set(other)
  return positionsWhere(items, (at) => !present.has(items[at]))
}

/** The search ends once there are too many to list. */
function positionsWhere(items: unknown[], test: (at: number) => boolean): number[] {
  const positions: number[] = []
  for (let at = 0; at < items.length && positions.length <= MOST_LISTED; at++)
    if (test(at)) positions.push(at)
  return positions
}
