import { isObject } from '../common/values.ts'
import { BIG, contentsOf, isBig } from './contents.ts'
import type { Finder } from './finder.ts'
import { standsFor } from './leaves.ts'
import { Memo } from './memo.ts'
import { SPARSE } from './steps.ts'

/** A browser's worker has too small a stack to compare much deeper. */
export const DEEPEST_COMPARED = 200
/** Most data is shallower than this, and pays nothing for the look for cycles. */
const CYCLES_FROM = 12

/**
 * Tells whether the page's copy of an old value can stand for a new one, which is the common case after a refetch or
 * under a `view`. It gives up on a cycle, and on a big collection, whose rows the diff then compares one by one.
 */
export class Comparer {
  readonly #finder: Finder
  /** The diff asks again about each part of an object that differs, and must not pay for the depth twice. */
  readonly #verdicts = new Memo<{ old: object; isEqual: boolean }>()
  readonly #ancestors: object[] = []

  constructor(finder: Finder) {
    this.#finder = finder
  }

  equal(value: unknown, old: unknown, level: number): boolean {
    if (Object.is(value, old)) return true
    if (!isObject(value) || !isObject(old) || level > DEEPEST_COMPARED) return false
    const verdicts = this.#verdicts
    const verdict = verdicts.get(value)
    if (verdict?.old === old) return verdict.isEqual
    const ancestors = this.#ancestors
    if (ancestors.length > CYCLES_FROM && ancestors.includes(value)) return false
    // An object that has moved here keeps its own identity, and does not take that of an equal one.
    if (this.#finder.knows(value)) return false

    const start = verdicts.work
    ancestors.push(value)
    const isEqual = this.#equalContents(value, old, level + 1) && !this.#finder.hasMoved(value)
    ancestors.pop()
    if (verdicts.wants(start)) verdicts.set(value, { old, isEqual })
    return isEqual
  }

  #equalContents(value: object, old: object, level: number): boolean {
    if (isBig(old) || isBig(value)) return false
    const one = contentsOf(value)
    if (!one) return standsFor(old, value)
    const other = contentsOf(old, true)
    if (one.kind !== other?.kind || one.values.length > BIG) return false
    if (one.kind === SPARSE && (value as unknown[]).length !== (old as unknown[]).length) return false
    return (
      (!one.keys || this.#equalLists(one.keys, other.keys as unknown[], level)) &&
      this.#equalLists(one.values, other.values, level)
    )
  }

  #equalLists(items: unknown[], others: unknown[], level: number): boolean {
    if (items.length !== others.length) return false
    this.#verdicts.work += items.length
    for (let at = 0; at < items.length; at++) {
      const item = items[at]
      if (isObject(item) ? !this.equal(item, others[at], level) : !Object.is(item, others[at])) return false
    }
    return true
  }
}
