import { isPlainObject } from '../values/kinds.ts'

/* Plain objects, Maps, Sets and arrays, all seen as ordered entries, so that one merge serves them all. */

export type Entries = Map<unknown, unknown>

export type Kind = 'object' | 'map' | 'set' | 'array'

/** Nothing, for a value that has no entries and so changes only as a whole. */
export function kindOf(value: unknown): Kind | undefined {
  if (Array.isArray(value)) return 'array'
  if (value instanceof Map) return 'map'
  if (value instanceof Set) return 'set'
  return isPlainObject(value) ? 'object' : undefined
}

/** An array's rows are keyed by their index in `base`, which is another version of it. A new row has a key of its own. */
export function entriesOf(value: unknown, base: unknown = value): Entries {
  if (value instanceof Map) return value
  if (value instanceof Set) return new Map(value.entries())
  if (!Array.isArray(value)) return new Map(Object.entries(value as object))
  const indexes = indexesIn(base as unknown[], value)
  return new Map(Array.from(value, (row: unknown, at) => [indexes[at] ?? {}, row]))
}

export function fromEntries(kind: Kind, entries: [unknown, unknown][]): unknown {
  if (kind === 'object') return Object.fromEntries(entries)
  if (kind === 'map') return new Map(entries)
  const values = entries.map(([, value]) => value)
  return kind === 'set' ? new Set(values) : values
}

/** For each of `rows`, the index of the row in `base` that it is, or that it is an edit of. */
function indexesIn(base: unknown[], rows: unknown[]): (number | undefined)[] {
  const isInPlace = (at: number): boolean => base.length === rows.length && Object.is(base[at], rows[at])
  const places = new Map<unknown, number[]>()
  for (let at = base.length - 1; at >= 0; at--) {
    if (isInPlace(at)) continue
    if (!places.has(base[at])) places.set(base[at], [])
    places.get(base[at])?.push(at)
  }
  const indexes = Array.from(rows, (row, at) => (isInPlace(at) ? at : places.get(row)?.pop()))

  // A new row that stands where a row has gone is taken for an edit of that one.
  const taken = new Set(indexes)
  let next = 0
  return indexes.map((index) => {
    index ??= next < base.length && !taken.has(next) ? next : undefined
    if (index === undefined) return undefined
    taken.add(index)
    next = index + 1
    return index
  })
}
