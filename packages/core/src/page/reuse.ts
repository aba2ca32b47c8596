import { isEqual, isSame } from '../values/equal.ts'
import { childOf, isContainer, setIn } from '../values/paths.ts'
import { isTable } from '../values/table.ts'
import { differingKeys } from './places.ts'

/** Deeper than this, `reuse` takes a value whole or not at all. That ends the walk in a cycle. */
const DEEPEST_PART = 5

/**
 * Gives a value equal to `next` that is made of the objects of `shown` where they are equal, so that nothing renders
 * again for them. `shown` is `base` with pending changes applied, and only what those touched is looked at: deltas
 * keep the identity of all else.
 */
export function reuse(next: unknown, shown: unknown, base: unknown, depth = 0): unknown {
  if (shown === base) return next
  if (isEqual(next, shown)) return shown
  if (next === base || depth > DEEPEST_PART || !areOfOneKind(next, shown)) return next
  // The item at the same index may be another row. Mixing the two would cost a moved row its identity.
  const childDepth = Array.isArray(next) ? Infinity : depth + 1
  const unshared = new Set<object>()
  let result: unknown = next
  for (const key of differingKeys(shown, areOfOneKind(base, shown) ? base : next)) {
    const child = childOf(next, key)
    const reused = reuse(child, childOf(shown, key), childOf(base, key), childDepth)
    if (!isSame(reused, child)) result = setIn(result, [key], reused, unshared) ?? result
  }
  return result
}

const areOfOneKind = (a: unknown, b: unknown): boolean =>
  isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b) && isTable(a) === isTable(b)
