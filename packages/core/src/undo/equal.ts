import { diff } from '../sync/diff.ts'
import { entriesOf, kindOf } from './entries.ts'

/**
 * Whether two values hold the same data. The order of an object's keys does not count, since a rollback that puts a
 * deleted key back puts it last. What is identical is never looked into.
 */
export function isEqual(left: unknown, right: unknown): boolean {
  const pairs = [[left, right]]
  const compared = new Map<unknown, Set<unknown>>()
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [a, b] = pair
    if (Object.is(a, b) || compared.get(a)?.has(b)) continue
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    if (!kind) {
      if (isEqualLeaf(a, b)) continue
      return false
    }
    compared.set(a, (compared.get(a) ?? new Set()).add(b))

    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false
      for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) pairs.push([a[at], b[at]])
    } else if (kind === 'object') {
      const [first, second] = pair as Record<string, unknown>[]
      const keys = Object.keys(first)
      if (keys.length !== Object.keys(second).length) return false
      for (const key of keys) {
        if (!Object.hasOwn(second, key)) return false
        if (!Object.is(first[key], second[key])) pairs.push([first[key], second[key]])
      }
    } else {
      const [first, second] = pair.map((collection) => entriesOf(collection))
      if (first.size !== second.size) return false
      for (const [key, value] of first) {
        if (!second.has(key)) return false
        if (!Object.is(value, second.get(key))) pairs.push([value, second.get(key)])
      }
    }
  }
  return true
}

/** Dates, typed arrays and the like. Of an instance that cannot be cloned, only the identity is known. */
function isEqualLeaf(a: unknown, b: unknown): boolean {
  if (Object(a) !== a || Object(b) !== b) return false
  // An instance may keep its data in private fields, which no comparison sees.
  if (Object.prototype.toString.call(a) === '[object Object]') return false
  try {
    return !diff(a, b).pieces.length
  } catch {
    return false
  }
}
