import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import { contentsOf, isBig, isRegular } from './contents.ts'
import type { Finder } from './finder.ts'
import { standsFor } from './leaves.ts'
import { Memo } from './memo.ts'

/** A browser's worker has too small a stack to compare much deeper. */
export const DEEPEST_COMPARED = 200

/**
 * Tells whether the page's copy of an old value can stand for a new one, which is the common case after a refetch or
 * under a `view`. It gives up on a cycle, and on a big collection, whose rows the diff then compares one by one.
 */
export class Comparer {
  readonly #finder: Finder
  /** The diff asks again about each part of an object that differs, and must not pay for the depth twice. */
  readonly #verdicts = new Memo<{ old: object; isEqual: boolean }>()

  constructor(finder: Finder) {
    this.#finder = finder
  }

  equal(value: unknown, old: unknown, level: number): boolean {
    if (!isObject(value)) return Object.is(value, old)
    if (value === old) return true
    // An object that has moved here keeps its own identity, and does not take that of an equal one.
    if (!isObject(old) || level > DEEPEST_COMPARED || this.#finder.knows(value)) return false
    const verdicts = this.#verdicts
    const verdict = verdicts.get(value)
    if (verdict?.old === old) return verdict.isEqual

    const start = verdicts.work
    const isEqual = this.#equalInside(value, old, level + 1) && !this.#finder.hasMoved(value)
    if (verdicts.wants(start)) verdicts.set(value, { old, isEqual })
    return isEqual
  }

  #equalInside(value: object, old: object, level: number): boolean {
    if (isBig(old)) return false
    if (Array.isArray(value)) {
      if (!Array.isArray(old) || !this.#equalLists(value, old, level)) return false
      if (isRegular(value)) return isRegular(old)
    } else if (isPlainObject(value)) return isPlainObject(old) && this.#equalRecords(value, old, level)

    const [one, other] = [contentsOf(value), contentsOf(old)]
    if (!one) return standsFor(old, value)
    return (
      one.kind === other?.kind &&
      this.#equalLists(one.keys ?? [], other.keys ?? [], level) &&
      this.#equalLists(one.values, other.values, level)
    )
  }

  #equalRecords(value: Dictionary, old: Dictionary, level: number): boolean {
    const keys = Object.keys(old)
    let at = 0
    for (const key in value) if (key !== keys[at++] || !this.equal(value[key], old[key], level)) return false
    this.#verdicts.work += at
    return at === keys.length
  }

  #equalLists(items: unknown[], others: unknown[], level: number): boolean {
    if (items.length !== others.length) return false
    this.#verdicts.work += items.length
    for (let at = 0; at < items.length; at++) if (!this.equal(items[at], others[at], level)) return false
    return true
  }
}
