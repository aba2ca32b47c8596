import { isPlainObject, setOwn, type Dictionary } from './kinds.ts'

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

/** What lies at a path, or `undefined` if it leads nowhere. */
export const valueAt = (root: unknown, path: Path): unknown => path.reduce(childOf, root)

/** Whether `inner` leads to a place inside the one that `outer` leads to. */
export const leadsInto = (outer: Path, inner: Path): boolean =>
  outer.length < inner.length && outer.every((key, at) => `${key}` === `${inner[at]}`)

/** The paths that lie inside no other. */
export const outermost = <Given extends Path>(paths: readonly Given[]): Given[] =>
  paths.filter((path) => !paths.some((other) => leadsInto(other, path)))

/** A path as code would spell it, such as `rows[3].title`. Its keys may be those of a Map. */
export function printPath(path: readonly unknown[]): string {
  const steps = path.map(String).map((key) => (/^\D[\w$]*$/.test(key) ? `.${key}` : `[${key}]`))
  return steps.join('').replace(/^\./, '') || 'the top'
}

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
