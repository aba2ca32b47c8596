import { isPlainObject, setOwn, type Dictionary } from './values.ts'

/** Copies objects, arrays, Maps and Sets by reading them, which leaves any Proxy behind. Other values are shared. */
export function plainCopy<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (copies.has(value)) return copies.get(value) as Value
  const copyOf = (child: unknown): unknown => plainCopy(child, copies)
  if (value instanceof Map || value instanceof Set) {
    const copy = value instanceof Map ? new Map() : new Set()
    copies.set(value, copy)
    value.forEach((child, key) =>
      copy instanceof Map ? copy.set(copyOf(key), copyOf(child)) : copy.add(copyOf(child)),
    )
    return copy as Value
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return value
  const copy = Array.isArray(value) ? Object.assign([], { length: value.length }) : {}
  copies.set(value, copy)
  for (const key of Object.keys(value)) setOwn(copy, key, copyOf((value as Dictionary)[key]))
  return copy as Value
}
