import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import { contentsOf, isBig, isRegular } from './contents.ts'
import type { Finder } from './finder.ts'
import { standsFor } from './leaves.ts'
import type { Memo } from './memo.ts'

/** A browser's worker has too small a stack to compare much deeper. */
export const DEEPEST_COMPARED = 200

/** What one diff's comparisons share. As closures, the functions below would be compiled anew for every diff. */
export interface Comparison {
  finder: Finder
  /** The diff asks again about each part of an object that differs, and must not pay for the depth twice. */
  verdicts: Memo<[old: object, isEqual: boolean]>
  level: number
}

/**
 * Whether the page's copy of an old value can stand for a new one, which is the common case after a refetch or under
 * a `view`. It gives up on a cycle, and on a big collection, whose rows the diff then compares.
 */
export function equal(comparison: Comparison, value: unknown, old: unknown): boolean {
  if (!isObject(value)) return Object.is(value, old)
  if (value === old) return true
  const { finder, verdicts } = comparison
  // An object that has moved here keeps its own identity, and does not take that of an equal one.
  if (!isObject(old) || comparison.level > DEEPEST_COMPARED || finder.index.has(value) || isBig(old))
    return false
  const verdict = verdicts.get(value)
  if (verdict?.[0] === old) return verdict[1]

  const start = verdicts.work
  comparison.level++
  const isEqual = equalInside(comparison, value, old) && !finder.hasMoved(value)
  comparison.level--
  if (verdicts.wants(start)) verdicts.set(value, [old, isEqual])
  return isEqual
}

function equalInside(comparison: Comparison, value: object, old: object): boolean {
  if (Array.isArray(value)) {
    if (!Array.isArray(old) || !equalLists(comparison, value, old)) return false
    if (isRegular(value)) return isRegular(old)
  } else if (isPlainObject(value)) return isPlainObject(old) && equalRecords(comparison, value, old)

  const one = contentsOf(value)
  if (!one) return standsFor(old, value)
  const other = contentsOf(old)
  return (
    one.kind === other?.kind &&
    equalLists(comparison, one.keys ?? [], other.keys ?? []) &&
    equalLists(comparison, one.values, other.values)
  )
}

function equalRecords(comparison: Comparison, value: Dictionary, old: Dictionary): boolean {
  const keys = Object.keys(old)
  comparison.verdicts.work += keys.length
  let at = 0
  for (const key in value) if (key !== keys[at++] || !equal(comparison, value[key], old[key])) return false
  return at === keys.length
}

function equalLists(comparison: Comparison, items: unknown[], others: unknown[]): boolean {
  if (items.length !== others.length) return false
  comparison.verdicts.work += items.length
  // With `at`, as an index here would make the engine box every number of a list of numbers for good.
  for (let at = 0; at < items.length; at++) if (!equal(comparison, items.at(at), others.at(at))) return false
  return true
}
