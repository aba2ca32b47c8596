import { childOf, isContainer, setIn } from '../common/set-in.ts'
import { isObject } from '../common/values.ts'

/** Deeper than this, two values count as different. That ends the walk in a cycle. */
const DEEPEST = 100
/** Deeper than this, `reuse` takes a value whole or not at all. */
const DEEPEST_PART = 5

/** Compares plain objects, arrays, Maps, Sets and Dates by content, order included, and all else by identity. */
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (depth > DEEPEST || !isObject(a) || !isObject(b)) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const areSame = (partsOf: (value: object) => unknown[]): boolean => {
    const [ours, theirs] = [partsOf(a), partsOf(b)]
    return ours.length === theirs.length && ours.every((part, at) => isSame(part, theirs[at], depth + 1))
  }
  if (a instanceof Date) return +a === +b
  if (a instanceof Map || a instanceof Set) return areSame((value) => [...(value as typeof a)])
  return isContainer(a) && areSame(Object.values) && areSame(keysOf)
}

/** Listing the indexes of a long array is slow, so for one without holes or named fields its length stands in. */
const keysOf = (value: object): unknown[] =>
  Array.isArray(value) && Object.values(value).length === value.length
    ? [value.length]
    : [...Object.keys(value), (value as unknown[]).length]

/**
 * Gives a value equal to `next` that is made of the objects of `shown` where they are equal, so that nothing renders
 * again for them. `shown` is `base` with pending changes applied, and only what those touched is looked at: deltas
 * keep the identity of all else.
 */
export function reuse(next: unknown, shown: unknown, base: unknown, depth = 0): unknown {
  if (shown === base) return next
  if (isSame(next, shown)) return shown
  if (next === base || depth > DEEPEST_PART || !isContainer(next)) return next
  // The item at the same index may be another row. Mixing the two would cost a moved row its identity.
  const childDepth = Array.isArray(next) ? Infinity : depth + 1
  const unshared = new Set<object>()
  let result: unknown = next
  for (const key of Object.keys(next)) {
    const child = reuse(next[key], childOf(shown, key), childOf(base, key), childDepth)
    if (!Object.is(child, next[key])) result = setIn(result, [key], child, unshared) ?? result
  }
  return result
}
