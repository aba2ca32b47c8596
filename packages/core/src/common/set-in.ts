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
  takesKey(node, key) && Object.hasOwn(node, key) ? node[key] : undefined

/**
 * Gives a copy of `node` with the keys of `patch`, and adds that to `unshared`. What is in that set already it changes
 * in place, so many changes in a row copy each object once.
 */
export function setKeys(node: unknown, patch: Dictionary, unshared?: Set<object>): object {
  const given = node as object
  const copy = unshared?.has(given) ? given : Array.isArray(node) ? node.slice() : { ...given }
  unshared?.add(copy)
  for (const key in patch) setOwn(copy, key, patch[key])
  return copy
}

/** The same for a value at a path. It copies only what lies on the path, and gives nothing if that leads nowhere. */
export function setIn(
  node: unknown,
  [key, ...rest]: Path,
  value: unknown,
  unshared?: Set<object>,
): object | undefined {
  if (!takesKey(node, key)) return undefined
  if (!rest.length) return setKeys(node, { [key]: value }, unshared)
  const child = setIn(childOf(node, key), rest, value, unshared)
  return child && setKeys(node, { [key]: child }, unshared)
}
