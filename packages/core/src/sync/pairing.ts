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
  if (!rows.length) return []
  // Among many new objects, two rows that merely have the same place are seldom related.
  if (rows.length + oldRows.length === 2 && walk.finder.hasMissedFew()) return [0]
  const fields = areKeys ? [] : fieldsFor(walk, rows, oldRows)
  const idAt = (row: unknown, level: number): unknown => (areKeys ? row : read(row, fields[level]))

  function insert(index: Index, level: number, at: number): void {
    const id = idAt(oldRows[at], level)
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
    for (let level = 0; isObject(found); level++) found = found.get(idAt(row, level))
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
  const samples = sampleOf(rows)
  const otherSamples = sampleOf(others)
  const columns = columnsOf(samples)
  /** Most good fields make the same pairs. */
  const likenesses = new Map<number, number>()

  /** In how many fields two rows agree. Those that agree in no more than half may do so by chance. */
  function likenessOf(sample: number, other: number): number {
    const both = other * SAMPLES + sample
    let likeness = likenesses.get(both)
    if (likeness === undefined) {
      likeness = columns.filter(({ field, ids }) => ids[sample] === read(others[other], field)).length
      likenesses.set(both, likeness)
    }
    return likeness > columns.length / 2 ? likeness : 0
  }

  let best: Field = []
  let bestScore = 0
  let variety = 0
  for (const { field, ids } of columns) {
    let score = new Set(otherSamples.map((row) => read(row, field))).size
    if (score < variety / 2) continue
    variety = Math.max(variety, score)
    const wanted = new Map<unknown, number>()
    ids.forEach((id, sample) => wanted.set(id, sample))
    for (let at = 0; at < others.length && wanted.size; at++) {
      const id = read(others[at], field)
      const sample = wanted.get(id)
      if (sample === undefined) continue
      wanted.delete(id)
      score += likenessOf(sample, at)
    }
    if (score > bestScore) [best, bestScore] = [field, score]
    // The rows that it pairs differ in one field at most.
    if (score >= otherSamples.length + samples.length * (columns.length - 1)) break
  }
  return [best, ...columns.map(({ field }) => field)]
}

function sampleOf(rows: unknown[]): unknown[] {
  const stride = Math.ceil(rows.length / SAMPLES)
  return stride === 1
    ? rows
    : Array.from({ length: Math.ceil(rows.length / stride) }, (_, at) => rows[at * stride])
}

/** The fields of some rows, the shallowest first, each with what the rows have there. */
function columnsOf(rows: unknown[]): { field: Field; ids: unknown[] }[] {
  const parts = [{ field: [] as Field, values: rows }]
  for (const { field, values } of parts) {
    if (parts.length === MOST_FIELDS) break
    const keys = new Set<string>()
    for (const value of values) if (isObject(value)) for (const key of keysOf(value)) keys.add(key)
    for (const key of keys) {
      if (parts.length < MOST_FIELDS)
        parts.push({ field: [...field, key], values: values.map((value) => childAt(value, key)) })
    }
  }
  return parts
    .map(({ field, values }) => ({ field, ids: values.map(idOf) }))
    .filter(({ ids }) => ids.some((id) => id !== undefined))
}

const childAt = (value: unknown, key: string): unknown =>
  isObject(value) ? (value as Dictionary)[key] : undefined

function read(row: unknown, field: Field): unknown {
  let value = row
  for (const key of field) value = childAt(value, key)
  return idOf(value)
}

const idOf = (value: unknown): unknown => (isObject(value) ? (isDate(value) ? +value : undefined) : value)

function keysOf(value: unknown): string[] {
  if (Array.isArray(value)) return Object.keys(value.slice(0, FIRST_ITEMS))
  return isPlainObject(value) && !isBig(value) ? Object.keys(value) : []
}
