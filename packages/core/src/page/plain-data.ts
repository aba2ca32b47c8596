import { isObject, isPlainPrimitive, type Dictionary } from '../values/kinds.ts'

/** Past either of these, a value may be a cycle, or reach the same objects by very many paths. */
const DEEPEST = 64
const MOST_VALUES = 20_000_000

/**
 * Whether a value is sure to equal its own clone, and to hold nothing that could be transferred. This walk remembers
 * nothing, so it takes a small part of the time of `inspect`, which a value that passes does not need.
 */
export function isPlainData(root: unknown): boolean {
  let count = 0

  function check(value: unknown, depth: number): boolean {
    if (depth > DEEPEST || ++count > MOST_VALUES) return false
    if (!isObject(value)) return isPlainPrimitive(value)
    const prototype: unknown = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) {
      for (const key in value) if (!check((value as Dictionary)[key], depth + 1)) return false
    } else if (prototype === Array.prototype || prototype === Map.prototype || prototype === Set.prototype) {
      for (const item of value as Iterable<unknown>) if (!check(item, depth + 1)) return false
    } else return prototype === Date.prototype || value instanceof Blob
    return true
  }

  try {
    return check(root, 0)
  } catch {
    // A revoked Proxy or a getter threw. `inspect` meets it too, and can say where.
    return false
  }
}
