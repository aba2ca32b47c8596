import { isObject } from '../values/kinds.ts'
import { childOf, isContainer, setIn } from '../values/paths.ts'

/** Deeper than this, two values count as different. That ends the walk in a cycle. */
const DEEPEST = 100
/** Deeper than this, `reuse` takes a value whole or not at all. */
const DEEPEST_PART = 5

/** Compares plain objects, arrays, Maps, Sets and Dates by content, order included, and all else by identity. */
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (depth > DEEPEST || !isObject(a) || !isObject(b)) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const areSame = (ours: unknown[], theirs: unknown[]): boolean =>
    ours.length === theirs.length && ours.every((part, at) => isSame(part, theirs[at], depth + 1))
  if (a instanceof Date) return +a === +b
  if (a instanceof Map || a instanceof Set) return areSame([...a], [...(b as typeof a)])
  if (!isContainer(a) || (Array.isArray(a) && a.length !== (b as unknown[]).length)) return false
  const values = Object.values(a)
  return areSame(values, Object.values(b)) && areSame(keysOf(a, values.length), keysOf(b, values.length))
}

/**
 * The `count` keys of an array or an object. `Object.keys` makes a string of each integer, which is slow. So where all
 * keys are integers, and at least every second one from zero up is there, they are counted out instead.
 */
function keysOf(value: object, count: number): (string | number)[] {
  const integers: number[] = []
  for (let key = 0; integers.length < count && key < 2 * count; key++)
    if (Object.hasOwn(value, key)) integers.push(key)
  return integers.length === count ? integers : Object.keys(value)
}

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
  for (const key of keysOf(next, Object.values(next).length)) {
    const child = reuse(next[key], childOf(shown, key), childOf(base, key), childDepth)
    if (!Object.is(child, next[key])) result = setIn(result, [key], child, unshared) ?? result
  }
  return result
}
