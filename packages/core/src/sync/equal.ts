import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import { contentsOf, isBig, isRegular } from './contents.ts'
import type { Finder } from './finder.ts'
import { standsFor } from './leaves.ts'
import { Memo } from './memo.ts'

/** A browser's worker has too small a stack to compare much deeper. */
export const DEEPEST_COMPARED = 200

/**
 * Makes a function that tells whether the page's copy of an old value can stand for a new one, which is the common case
 * after a refetch or under a `view`. It gives up on a cycle, and on a big collection, whose rows the diff then compares.
 */
export function createEqual({ index, hasMoved }: Finder): (value: unknown, old: unknown) => boolean {
  /** The diff asks again about each part of an object that differs, and must not pay for the depth twice. */
  const verdicts = new Memo<[old: object, isEqual: boolean]>()
  let level = 0

  function equal(value: unknown, old: unknown): boolean {
    if (!isObject(value)) return Object.is(value, old)
    if (value === old) return true
    // An object that has moved here keeps its own identity, and does not take that of an equal one.
    if (!isObject(old) || level > DEEPEST_COMPARED || index.has(value) || isBig(old)) return false
    const verdict = verdicts.get(value)
    if (verdict?.[0] === old) return verdict[1]

    const start = verdicts.work
    level++
    const isEqual = equalInside(value, old) && !hasMoved(value)
    level--
    if (verdicts.wants(start)) verdicts.set(value, [old, isEqual])
    return isEqual
  }

  function equalInside(value: object, old: object): boolean {
    if (Array.isArray(value)) {
      if (!Array.isArray(old) || !equalLists(value, old)) return false
      if (isRegular(value)) return isRegular(old)
    } else if (isPlainObject(value)) return isPlainObject(old) && equalRecords(value, old)

    const one = contentsOf(value)
    if (!one) return standsFor(old, value)
    const other = contentsOf(old)
    return (
      one.kind === other?.kind &&
      equalLists(one.keys ?? [], other.keys ?? []) &&
      equalLists(one.values, other.values)
    )
  }

  function equalRecords(value: Dictionary, old: Dictionary): boolean {
    const keys = Object.keys(old)
    verdicts.work += keys.length
    let at = 0
    for (const key in value) if (key !== keys[at++] || !equal(value[key], old[key])) return false
    return at === keys.length
  }

  function equalLists(items: unknown[], others: unknown[]): boolean {
    if (items.length !== others.length) return false
    verdicts.work += items.length
    // With `at`, as an index here would make the engine box every number of a list of numbers for good.
    for (let at = 0; at < items.length; at++) if (!equal(items.at(at), others.at(at))) return false
    return true
  }

  return equal
}
