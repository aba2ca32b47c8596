import { isObject, isPlainObject, setOwn, typeOf, type Dictionary } from './values.ts'

/**
 * Copies objects, arrays, Maps and Sets by reading them, which leaves any Proxy behind. Other values are shared, and
 * so are class instances, unless `instances` asks for them as the plain data that a clone would make of them.
 */
export function plainCopy<Value>(root: Value, instances?: boolean): Value {
  const copies = new Map<unknown, unknown>()

  function copyOf(value: unknown): unknown {
    if (!isObject(value)) return value
    if (copies.has(value)) return copies.get(value)
    const type = isPlainObject(value) ? 'Plain' : typeOf(value)
    if (type === 'Map' || type === 'Set') {
      const copy = type === 'Map' ? new Map() : new Set()
      copies.set(value, copy)
      for (const [key, child] of (value as Map<unknown, unknown>).entries()) {
        if (copy instanceof Map) copy.set(copyOf(key), copyOf(child))
        else copy.add(copyOf(child))
      }
      return copy
    }
    if (type !== 'Plain' && type !== 'Array' && !(instances && type === 'Object')) return value
    const copy = Array.isArray(value) ? Object.assign([], { length: value.length }) : {}
    copies.set(value, copy)
    for (const key of Object.keys(value)) setOwn(copy, key, copyOf((value as Dictionary)[key]))
    return copy
  }

  return copyOf(root) as Value
}
