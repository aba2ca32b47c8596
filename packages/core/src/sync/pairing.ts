import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import { isBig } from './contents.ts'
import { isDate } from './leaves.ts'

/** The keys that lead from a row to one of its primitives. */
type Field = string[]

/** How many rows of each list the choice of a field looks at. */
const SAMPLES = 24
const MOST_FIELDS = 100
/** Of an array in a row, only the first items count as fields. */
const FIRST_ITEMS = 6
/** In place of the position of an id that several old rows have. */
const REPEATED = -1

/** For each of the positions `news`, the one of `olds` whose row it is most likely a copy of, if any. */
export type Pair = (
  rows: unknown[],
  news: number[],
  oldRows: unknown[],
  olds: number[],
) => (number | undefined)[]

/**
 * Pairs rows by the field that identifies them. Rows that share a value of that field, or lack it, are told apart by
 * all their fields together. Equal rows agree in every field, so any choice pairs those, and a wrong one only makes
 * the delta bigger.
 */
export function createPairer(): Pair {
  /** A tree has many short lists with one shape of row. The choice that was made for the first serves them all. */
  const choices = new Map<string, [id: Field, fields: Field[]]>()

  return (rows, news, oldRows, olds) => {
    const shape = olds.length > SAMPLES ? '' : `${keysOf(rows[news[0]]).join()},`
    const [field, fields] =
      (shape && choices.get(shape)) ||
      (news.length > olds.length ? choose(oldRows, olds, rows, news) : choose(rows, news, oldRows, olds))
    choices.set(shape, [field, fields])
    const printOf = (row: unknown): string => fields.map((each) => String(read(row, each))).join()

    const byId = new Map<unknown, number>()
    for (const at of olds) {
      const id = read(oldRows[at], field)
      byId.set(id, byId.has(id) ? REPEATED : at)
    }
    const repeats =
      byId.size < olds.length ? olds.filter((at) => byId.get(read(oldRows[at], field)) === REPEATED) : []
    const byPrint = new Map(repeats.map((at) => [printOf(oldRows[at]), at]))
    return news.map((at) => {
      const match = byId.get(read(rows[at], field))
      return match === REPEATED ? byPrint.get(printOf(rows[at])) : match
    })
  }
}

/**
 * Finds the rows' fields, and the one among them that leads a sample of the new rows to the old rows most like them.
 * The two lists may be given either way round. A sample of the shorter has the more rows that are in both.
 */
function choose(rows: unknown[], news: number[], oldRows: unknown[], olds: number[]): [Field, Field[]] {
  const samples = sample(rows, news)
  const oldSamples = sample(oldRows, olds)
  const fields = fieldsOf(samples)
  let best: Field = []
  let bestScore = 0
  let variety = 0
  for (const field of fields) {
    let score = new Set(oldSamples.map((row) => read(row, field))).size
    if (score < variety / 2) continue
    variety = Math.max(variety, score)
    const wanted = new Map(samples.map((row) => [read(row, field), row]))
    for (let next = 0; next < olds.length && wanted.size; next++) {
      const oldRow = oldRows[olds[next]]
      const id = read(oldRow, field)
      const row = wanted.get(id)
      if (!wanted.delete(id)) continue
      const likeness = fields.filter((each) => read(row, each) === read(oldRow, each)).length
      // Rows that agree in fewer fields may do so by chance.
      if (likeness > fields.length / 2) score += likeness
    }
    if (score > bestScore) [best, bestScore] = [field, score]
    // The rows that it pairs differ in one field at most.
    if (score >= oldSamples.length + samples.length * (fields.length - 1)) break
  }
  return [best, fields]
}

const sample = (rows: unknown[], positions: number[]): unknown[] =>
  positions.filter((_, order) => !(order % Math.ceil(positions.length / SAMPLES))).map((at) => rows[at])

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
  const value = field.reduce(childAt, row)
  return isObject(value) ? (isDate(value) ? +value : undefined) : value
}

function keysOf(value: unknown): string[] {
  if (Array.isArray(value)) return Object.keys(value.slice(0, FIRST_ITEMS))
  return isPlainObject(value) && !isBig(value) ? Object.keys(value) : []
}
