import { isPlainObject } from '../values/kinds.ts'
import { contentsOf, isList } from './contents.ts'

const DEEPEST = 30
const MOST_COMPARED = 300_000

/**
 * Gives a test of whether two values hold the same data, as the copies that `mutable`, a `view` or a refetch makes do.
 * All its uses share one allowance of work. Once that is spent, only identical values are equal.
 */
export function boundedEquality(): (one: unknown, other: unknown) => boolean {
  let allowance = MOST_COMPARED

  function isEqual(one: unknown, other: unknown, depth = 0): boolean {
    if (Object.is(one, other)) return true
    if (one instanceof Date && other instanceof Date) return Object.is(+one, +other)
    if (!isData(one) || !isData(other) || Object.getPrototypeOf(one) !== Object.getPrototypeOf(other))
      return false
    if (allowance <= 0 || depth > DEEPEST) return false
    const [first, second] = [contentsOf(one)!, contentsOf(other)!]
    // Listing a collection's keys costs as much as it has, however few are then compared.
    if (first.isKeyed || one instanceof Set) allowance -= first.size
    if (first.size !== second.size) return false
    for (let at = 0; at < first.size; at++) {
      if (allowance-- <= 0 || !isEqual(first.keyAt(at), second.keyAt(at), depth + 1)) return false
      if (!isEqual(first.valueAt(at), second.valueAt(at), depth + 1)) return false
    }
    return true
  }

  return (one, other) => isEqual(one, other)
}

/** Whether a value has nothing to it but its contents. */
const isData = (value: unknown): value is object =>
  isPlainObject(value) || isList(value) || value instanceof Map || value instanceof Set
