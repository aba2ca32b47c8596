import { isSame } from '../values/equal.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { idFieldOf } from '../values/pair.ts'
import { childOf, setIn, valueAt, type Path } from '../values/paths.ts'
import { differingRows } from '../values/table-rows.ts'
import { isTable, putRow } from '../values/table.ts'

/* Compares the places of two versions of a state, for predictions. A place is what a path leads to. */

/** Whether a key means the same place in both. An index does only while no row has moved. */
export function areAligned(a: unknown, b: unknown): boolean {
  if (isTable(a) || isTable(b)) return isTable(a) && isTable(b)
  if (!Array.isArray(a) || !Array.isArray(b)) return isPlainObject(a) && isPlainObject(b)
  if (a.length !== b.length) return false
  const changed = differingKeys(a, b) as number[]
  const id = changed.length ? idFieldOf(a) : undefined
  return id ? changed.every((at) => isSame(childOf(a[at], id), childOf(b[at], id))) : changed.length < 2
}

/** The keys under which two tables, two arrays or two plain objects do not hold the very same value. */
export function differingKeys(a: unknown, b: unknown): Path {
  if (a === b) return []
  if (isTable(a) && isTable(b)) return differingRows(a, b).map(({ key }) => key)
  const [one, other] = [a, b] as Dictionary[]
  const differing: (string | number)[] = []
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let at = 0; at < Math.max(a.length, b.length); at++) if (!isSame(a[at], b[at])) differing.push(at)
    return differing
  }
  for (const key in one) if (!Object.hasOwn(other, key) || !isSame(one[key], other[key])) differing.push(key)
  for (const key in other) if (!Object.hasOwn(one, key)) differing.push(key)
  return differing
}

/** Gives `to` with what `from` has at a path, or without that place if `from` lacks it. */
export function copyPlace(from: unknown, to: unknown, path: Path): unknown {
  if (!path.length) return from
  const [outer, key] = [path.slice(0, -1), path[path.length - 1]]
  const [source, target] = [valueAt(from, outer), valueAt(to, outer)]
  const value = childOf(source, key)
  if (isSame(value, childOf(target, key))) return to
  if (value !== undefined || (isPlainObject(source) && Object.hasOwn(source, key)))
    return setIn(to, path, value) ?? to
  // An array keeps its item, since the rows behind that would move.
  if (!isPlainObject(target)) return to
  const rest = isTable(target) ? putRow(target, key, undefined) : without(target, key)
  return outer.length ? setIn(to, outer, rest) : rest
}

function without(record: Dictionary, key: string | number): Dictionary {
  const { [key]: _removed, ...rest } = record
  return rest
}
