import { entriesOf } from './entries.ts'
import { isObject, kindOf, typeOf } from './kinds.ts'
import { hidesData, partsOf } from './leaves.ts'

/** `Object.is`, with a first test that engines compile to one instruction. */
export const isSame = (a: unknown, b: unknown): boolean => (a === b && a !== 0) || Object.is(a, b)

export interface Comparison {
  /**
   * Decides for two different values that cannot be looked into: functions, symbols, Blobs, instances with private
   * fields. Without it, they differ.
   */
  areAlike?: (a: unknown, b: unknown) => boolean
  /** How many more entries may be compared, over all calls that share it. After that, only identical values are equal. */
  allowance?: number
}

/** Few values have more objects than this, so a comparison gets that far before it keeps a record to notice a cycle. */
const UNRECORDED = 100

/**
 * Whether two values hold the same data. Order counts, in objects, Maps and Sets too, and so do holes, -0 and an
 * instance's class. What is identical is never looked into. Values may have cycles, and any depth.
 */
export function isEqual(left: unknown, right: unknown, comparison: Comparison = {}): boolean {
  if (isSame(left, right)) return true
  /** Pairs that are not identical, laid end to end. */
  const pending = [left, right]
  let compared: Map<object, Set<object>> | undefined

  function addLists(ours: ArrayLike<unknown> = [], theirs: ArrayLike<unknown> = []): boolean {
    if (ours.length !== theirs.length) return false
    if (comparison.allowance !== undefined && (comparison.allowance -= ours.length) < 0) return false
    for (let at = 0; at < ours.length; at++) {
      if (isSame(ours[at], theirs[at])) continue
      if (!isReference(ours[at])) return false
      pending.push(ours[at], theirs[at])
    }
    return true
  }

  function addParts(a: object, b: object): boolean {
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    if (kind) {
      const [ours, theirs] = [entriesOf(a, kind), entriesOf(b, kind)]
      return (
        ours.length === theirs.length &&
        addLists(ours.keys, theirs.keys) &&
        addLists(ours.values, theirs.values)
      )
    }
    if (typeOf(a) !== typeOf(b) || !areOfOneClass(a, b)) return false
    const [ours, theirs] = hidesData(a) || hidesData(b) ? [] : [partsOf(a), partsOf(b)]
    return ours && theirs ? addLists(ours, theirs) : !!comparison.areAlike?.(a, b)
  }

  for (let count = 0; pending.length; count++) {
    const b = pending.pop()
    const a = pending.pop()
    if (!isObject(a) || !isObject(b)) {
      if (isReference(a) && typeof a === typeof b && !isObject(a) && comparison.areAlike?.(a, b)) continue
      return false
    }
    if (count > UNRECORDED) {
      const others = (compared ??= new Map()).get(a) ?? new Set()
      if (others.has(b)) continue
      compared.set(a, others.add(b))
    }
    if (!addParts(a, b)) return false
  }
  return true
}

/** Whether a value could equal one that it is not identical to. */
const isReference = (value: unknown): boolean =>
  isObject(value) || typeof value === 'function' || typeof value === 'symbol'

/** A built-in type has another prototype in each realm, but the same name. */
const areOfOneClass = (a: object, b: object): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
  (typeOf(a) !== 'Object' && a.constructor?.name === b.constructor?.name)
