import { isObject, type Dictionary } from '../values/kinds.ts'

/** What is inside a value, by position, so that a few entries of a big one can be read alone. */
export interface Contents {
  size: number
  /** Whether its entries have keys, and not just positions. */
  isKeyed: boolean
  keyAt(position: number): unknown
  valueAt(position: number): unknown
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)

const listed = (list: ArrayLike<unknown>): Contents => ({
  size: list.length,
  isKeyed: false,
  keyAt: (position) => position,
  valueAt: (position) => list[position],
})

function keyed<Key>(keys: Key[], valueOf: (key: Key) => unknown): Contents {
  return {
    size: keys.length,
    isKeyed: true,
    keyAt: (position) => keys[position],
    valueAt: (position) => valueOf(keys[position]),
  }
}

/** Nothing for a primitive. */
export function contentsOf(value: unknown): Contents | undefined {
  if (!isObject(value)) return undefined
  if (isList(value)) return listed(value)
  if (value instanceof Set) return listed([...value])
  if (value instanceof Map) return keyed([...value.keys()], (key) => value.get(key))
  return keyed(Object.keys(value), (key) => fieldOf(value, key))
}

/** Stands for a field that has a getter. Looking at a value must not run the user's code. */
export const GETTER: unique symbol = /* @__PURE__ */ Symbol('getter')

export function fieldOf(object: object, key: string): unknown {
  const { get, value } = (Object.getOwnPropertyDescriptor(object, key) ?? {}) as Dictionary
  return get ? GETTER : value
}
