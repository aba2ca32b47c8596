import { isPlainObject, setOwn, type Dictionary } from './values.ts'

/** The keys and indexes that lead from the top of a state to one place in it. */
export type Path = readonly (string | number)[]

/** True for what a path can lead through: plain objects and arrays. */
export const isContainer = (value: unknown): value is Dictionary =>
  Array.isArray(value) || isPlainObject(value)

/** An object takes any key. An array takes the index of an item, or its length, which appends one. */
export const takesKey = (node: unknown, key: string | number): node is Dictionary =>
  Array.isArray(node) ? `${+key >>> 0}` === `${key}` && +key <= node.length : isPlainObject(node)

/** What `node` itself holds under a key. An inherited `constructor` or `__proto__` is no data. */
export const childOf = (node: unknown, key: string | number): unknown =>
  isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined

/**
 * Gives a copy of `node` with `value` at `path`, or nothing if the path does not lead there. It copies only what lies
 * on the path, and adds those copies to `unshared`. What is in that set already it changes in place, so many changes
 * in a row copy each object once.
 */
export function setIn(node: unknown, [key, ...rest]: Path, value: unknown, unshared: Set<object>): unknown {
  if (!takesKey(node, key)) return undefined
  const child = rest.length ? setIn(childOf(node, key), rest, value, unshared) : value
  if (rest.length && !child) return undefined
  const copy = unshared.has(node) ? node : Array.isArray(node) ? node.slice() : { ...node }
  unshared.add(copy)
  setOwn(copy, key as string, child)
  return copy
}
