import { load } from '../data/load.ts'
import type { DataSet } from '../data/sets.ts'

/** A real city. Like most rows of an app, it is not flat. */
export interface Row {
  id: number
  name: string
  country: string
  lat: number
  lng: number
  regions: string[]
  visits: number
}

/** A repeatable pseudo-random 32-bit number for each `seed`. */
export function scatter(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15) ^ 0x5bd1e995, 0x2c1b3c6d)
  const remixed = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39)
  return (remixed ^ (remixed >>> 15)) >>> 0
}

/** The index that `step` touches in a list of `length`. */
export const pick = (step: number, length: number): number => scatter(step) % length

export const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index))

/** A row depends on its id alone, so the page can tell what the worker must have sent. Past the last city, they repeat. */
function rowOf({ name, country, lat, lng, admin1, admin2 }: DataSet<'cities'>, id: number): Row {
  const at = Math.abs(id) % name.length
  const regions = [admin1[at], admin2[at]]
  return { id, name: name[at], country: country[at], lat: lat[at], lng: lng[at], regions, visits: 0 }
}

export const makeRow = (id: number): Row => rowOf(load('cities'), id)

export function makeRows(length: number, firstId = 0): Row[] {
  if (!length) return []
  const cities = load('cities')
  return times(length, (index) => rowOf(cities, firstId + index))
}

export const withRows = (size: number): { rows: Row[] } => ({ rows: makeRows(size) })

export const visit = (row: Row, visits: number): Row => ({ ...row, visits })

/** What `toSpliced` gives. That method takes milliseconds on a cloned array, which would flatter us beside the floor. */
export function spliced<Item>(items: Item[], start: number, remove: number, ...insert: Item[]): Item[] {
  if (insert.length > remove) return items.slice(0, start).concat(insert, items.slice(start + remove))
  const copy = items.slice()
  copy.splice(start, remove, ...insert)
  return copy
}

/** A copy of `rows` in which the row that `step` picks is edited. */
export function editOne(rows: Row[], step: number): Row[] {
  const index = pick(step, rows.length)
  return spliced(rows, index, 1, visit(rows[index], step))
}
