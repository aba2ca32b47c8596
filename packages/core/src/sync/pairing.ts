import { isObject, isPlainObject, type Dictionary } from '../values/kinds.ts'
import { isBig } from './contents.ts'
import { isDate } from './leaves.ts'
import type { Walk } from './walk.ts'

/** The keys that lead from a row to one of its primitives. */
type Field = string[]

/** How many rows of each list the choice of a field looks at. */
const SAMPLES = 24
const MOST_FIELDS = 100
/** Of an array in a row, only the first items count as fields. */
const FIRST_ITEMS = 6

/** Old rows by their value of one field. Those that share a value are told apart by the next field. */
interface Index extends Map<unknown, number | Index> {}

/**
 * For each of `rows`, gives the position among `oldRows` of the one that it is most likely a copy of, if any. Rows are paired
 * by the field that identifies them, and where that repeats by the others. Exactness does not depend on the choice.
 * With `areKeys`, the lists have the rows' keys instead.
 */
export function pair(
  walk: Walk,
  rows: unknown[],
  oldRows: unknown[],
  areKeys: boolean,
): (number | undefined)[] {
  if (!rows.length || !oldRows.length) return []
  if (rows.length + oldRows.length === 2 && walk.finder.hasMissedFew()) return [0]
  const fields = areKeys ? [] : fieldsFor(walk, rows, oldRows)
  const idOf = (row: unknown, level: number): unknown => (areKeys ? row : read(row, fields[level]))

  function insert(index: Index, level: number, at: number): void {
    const id = idOf(oldRows[at], level)
    let held = index.get(id)
    if (held === undefined) index.set(id, at)
    else if (++level < fields.length) {
      if (typeof held === 'number') {
        const other = held
        index.set(id, (held = new Map()))
        insert(held, level, other)
      }
      insert(held, level, at)
    }
  }
  const byId: Index = new Map()
  oldRows.forEach((_, at) => insert(byId, 0, at))
  return rows.map((row) => {
    let found: Index | number | undefined = byId
    for (let level = 0; isObject(found); level++) found = found.get(idOf(row, level))
    return found
  })
}

/** A tree has many short lists with one shape of row. A choice stands until a list lacks its field, or is much longer. */
function fieldsFor(walk: Walk, rows: unknown[], oldRows: unknown[]): Field[] {
  walk.choices ??= new Map()
  const shape = keysOf(rows[0]).join()
  let choice = walk.choices.get(shape)
  if (!choice || oldRows.length > 2 * choice.among || read(rows[0], choice.fields[0]) === undefined) {
    // A sample of the shorter list has the more rows that are in both.
    const fields = rows.length > oldRows.length ? choose(oldRows, rows) : choose(rows, oldRows)
    choice = { fields, among: oldRows.length }
    walk.choices.set(shape, choice)
  }
  return choice.fields
}

/** Finds the rows' fields, and puts first the one that leads a sample of the rows to the others that are most like them. */
function choose(rows: unknown[], others: unknown[]): Field[] {
  const [samples, otherSamples] = [rows, others].map((all) =>
    all.filter((_, at) => !(at % Math.ceil(all.length / SAMPLES))),
  )
  const fields = fieldsOf(samples)
  let best: Field = []
  let bestScore = 0
  let variety = 0
  for (const field of fields) {
    let score = new Set(otherSamples.map((row) => read(row, field))).size
    if (score < variety / 2) continue
    variety = Math.max(variety, score)
    const wanted = new Map(samples.map((row) => [read(row, field), row]))
    for (let at = 0; at < others.length && wanted.size; at++) {
      const id = read(others[at], field)
      const row = wanted.get(id)
      if (!wanted.delete(id)) continue
      const likeness = fields.filter((each) => read(row, each) === read(others[at], each)).length
      // Rows that agree in fewer fields may do so by chance.
      if (likeness > fields.length / 2) score += likeness
    }
    if (score > bestScore) [best, bestScore] = [field, score]
    // The rows that it pairs differ in one field at most.
    if (score >= otherSamples.length + samples.length * (fields.length - 1)) break
  }
  return [best, ...fields]
}

/** The fields of some rows, the shallowest first. */
function fieldsOf(rows: unknown[]): Field[] {
  const paths: Field[] = [[]]
  for (const path of paths) {
    for (const key of new Set(rows.flatMap((row) => keysOf(path.reduce(childAt, row))))) {
      if (paths.length < MOST_FIELDS) paths.push([...path, key])
    }
  }
  return paths.filter((path) => rows.some((row) => read(row, path) !== undefined))
}

const childAt = (value: unknown, key: string): unknown =>
  isObject(value) ? (value as Dictionary)[key] : undefined

function read(row: unknown, field: Field): unknown {
  let value = row
  for (const key of field) value = childAt(value, key)
  return isObject(value) ? (isDate(value) ? +value : undefined) : value
}

function keysOf(value: unknown): string[] {
  if (Array.isArray(value)) return Object.keys(value.slice(0, FIRST_ITEMS))
  return isPlainObject(value) && !isBig(value) ? Object.keys(value) : []
}
