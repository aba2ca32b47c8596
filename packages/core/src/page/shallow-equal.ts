import { isPlainObject, type Dictionary } from '../values/kinds.ts'

/** Whether two values are the same, or are two plain objects or two arrays with the same entries. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const comparable = Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length
    : isPlainObject(a) && isPlainObject(b)
  if (!comparable) return false
  const [one, other] = [a, b] as Dictionary[]
  const keys = Object.keys(one)
  return (
    keys.length === Object.keys(other).length &&
    keys.every((key) => Object.hasOwn(other, key) && Object.is(one[key], other[key]))
  )
}
