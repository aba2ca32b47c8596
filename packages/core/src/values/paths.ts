import { isPlainObject, setOwn, type Dictionary } from './kinds.ts'
import { findRow, isRowKey, isTable, keyOfRow, putRow, type Row } from './table.ts'

/** The keys and indexes that lead from the top of a state to one place in it. Through a table, a row's key leads. */
export type Path = readonly (string | number)[]

/** True for what a path can lead through: plain objects, among which are tables, and arrays. */
export const isContainer = (value: unknown): value is Dictionary =>
  Array.isArray(value) || isPlainObject(value)

/** An object takes any key, and a table any that a row can have. An array takes an item's index, or its length, which appends one. */
export function takesKey(node: unknown, key: string | number): node is Dictionary {
  if (Array.isArray(node)) return `${+key >>> 0}` === `${key}` && +key <= node.length
  return isTable(node) ? isRowKey(key) : isPlainObject(node)
}

/** What `node` itself holds under a key. An inherited `constructor` or `__proto__` is no data. */
export function childOf(node: unknown, key: string | number): unknown {
  if (isTable(node)) return findRow(node, key)
  return takesKey(node, key) && Object.hasOwn(node, key) ? node[key] : undefined
}

/** What lies at a path, or `undefined` if it leads nowhere. */
export const valueAt = (root: unknown, path: Path): unknown => path.reduce(childOf, root)

/** Whether `inner` leads to a place inside the one that `outer` leads to. */
export const leadsInto = (outer: Path, inner: Path): boolean =>
  outer.length < inner.length && outer.every((key, at) => `${key}` === `${inner[at]}`)

/** The paths that lie inside no other. */
export const outermost = <Given extends Path>(paths: readonly Given[]): Given[] =>
  paths.filter((path) => !paths.some((other) => leadsInto(other, path)))

/** A path as code would spell it, such as `rows[3].title`. Its keys may be those of a Map. */
export const printPath = (path: readonly unknown[]): string =>
  path.map(printStep).join('').replace(/^\./, '') || 'the top'

/** One key of a printed path, such as `.title`, `[3]` or `["a b"]`. A very long one is cut. */
export function printStep(key: unknown): string {
  const name = String(key)
  if (/^[\p{L}_$][\p{L}\d_$]{0,80}$/u.test(name)) return `.${name}`
  const needsQuotes = typeof key === 'string' && !/^\d{1,20}$/.test(name)
  return `[${needsQuotes ? JSON.stringify(name.length > 80 ? `${name.slice(0, 80)}…` : name) : name}]`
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

/**
 * The same for a value at a path. It copies only what lies on the path. It gives nothing if that leads nowhere, or if a
 * table would get a row under another key than the row's own.
 */
export function setIn(
  node: unknown,
  [key, ...rest]: Path,
  value: unknown,
  unshared?: Set<object>,
): object | undefined {
  if (!takesKey(node, key)) return undefined
  if (isTable(node)) {
    // A row is always copied, since the result may yet be refused.
    const row = rest.length ? setIn(findRow(node, key), rest, value) : value
    return keyOfRow(row, node.field) === key ? putRow(node, key, row as Row) : undefined
  }
  if (!rest.length) return setKeys(node, { [key]: value }, unshared)
  const child = setIn(childOf(node, key), rest, value, unshared)
  return child && setKeys(node, { [key]: child }, unshared)
}
