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
/** So few rows with one id are told apart by comparing each with each. */
const FEW = 8
/** How many fields are tried, one after the other, on the rows that the earlier ones left open. */
const MOST_ROUNDS = 8

/** Some positions in the new list, and some in the old. */
type Group = [news: number[], olds: number[]]

/** For each new row that has one, the position of the old row that it is most likely a copy of. */
export type Pair = (rows: unknown[], oldRows: unknown[], open: Group) => (number | undefined)[]

/**
 * Pairs rows by the field that identifies them. Rows that share a value of that field, or lack it, are told apart by
 * a further field. Equal rows agree in every field, so any choice pairs those, and a wrong one only makes the delta bigger.
 */
export function createPairer(equal: (value: unknown, old: unknown) => boolean): Pair {
  /** A tree has many short lists with one shape of row. The field that was chosen for the first serves them all. */
  const chosen: Partial<Record<string, Field>> = {}

  return (rows, oldRows, open) => {
    const pairs = Array<number | undefined>(open[0].length && rows.length)

    function fieldFor(news: number[], olds: number[], round: number): Field | undefined {
      if (round ? olds.length <= FEW || round > MOST_ROUNDS : news.length + olds.length < 3) return undefined
      const choose = (): Field | undefined => chooseField(sample(rows, news), oldRows, olds)
      if (round || olds.length > SAMPLES) return choose()
      return (chosen[`${keysOf(rows[news[0]]).join()},`] ??= choose())
    }

    function pairInOrder(news: number[], olds: number[]): void {
      for (const [order, at] of news.entries()) {
        const isOpen = olds.length > 1 && olds.length <= FEW
        const same = isOpen ? olds.findIndex((oldAt) => equal(rows[at], oldRows[oldAt])) : -1
        pairs[at] = same < 0 ? olds[Math.min(order, olds.length - 1)] : olds.splice(same, 1)[0]
      }
    }

    function pair([news, olds]: Group, round: number): void {
      if (!news.length || !olds.length) return
      const field = fieldFor(news, olds, round)
      if (!field) return pairInOrder(news, olds)

      const byId = new Map<unknown, number | Group>()
      const groups: Group[] = []
      for (const at of olds) {
        const id = read(oldRows[at], field)
        const other = byId.get(id)
        if (isObject(other)) other[1].push(at)
        else byId.set(id, other === undefined ? at : groups[groups.push([[], [other, at]]) - 1])
      }
      const newsLeft: number[] = []
      for (const at of news) {
        const match = byId.get(read(rows[at], field))
        if (isObject(match)) match[0].push(at)
        else if (match === undefined) newsLeft.push(at)
        else pairs[at] = match
      }
      for (const group of groups) pair(group, round + 1)

      // The field may be the very one that changed in the rows that are left.
      if (!newsLeft.length || newsLeft.length > news.length / 2) return
      const taken = new Set(pairs)
      pair([newsLeft, olds.filter((at) => !taken.has(at))], round + 1)
    }

    pair(open, 0)
    return pairs
  }
}

/** Of the fields that tell the old rows apart, one that leads the samples of the new rows to rows much like them. */
function chooseField(samples: unknown[], oldRows: unknown[], olds: number[]): Field | undefined {
  const oldSamples = sample(oldRows, olds)
  const fields = fieldsOf(oldSamples)
  const varieties = fields.map((field) => new Set(oldSamples.map((row) => read(row, field))).size)
  const most = Math.max(...varieties)
  if (most < 2 && olds.length > 1) return undefined
  /** To agree in a field says more, the more values it has. */
  const likeness = (row: unknown, other: unknown): number =>
    fields.reduce((sum, field, at) => sum + (read(row, field) === read(other, field) ? varieties[at] : 0), 0)
  const goodScore = 0.75 * samples.length * likeness(0, 0)

  let best: Field | undefined
  let bestScore = -1
  for (const field of fields.filter((_, at) => varieties[at] >= 0.75 * most)) {
    const wanted = new Map(samples.map((row) => [read(row, field), row]))
    let score = 0
    for (const at of olds) {
      const id = read(oldRows[at], field)
      const row = wanted.get(id)
      if (row && wanted.delete(id)) score += likeness(row, oldRows[at])
    }
    if (score > goodScore) return field
    if (score > bestScore) [best, bestScore] = [field, score]
  }
  return best
}

/** The fields of some rows, the shallowest first. */
function fieldsOf(rows: unknown[]): Field[] {
  const fields: Field[] = []
  const queue: [path: Field, values: unknown[]][] = [[[], rows]]
  for (const [path, values] of queue) {
    if (values.some((value) => read(value, []) !== undefined)) fields.push(path)
    for (const key of new Set(values.flatMap(keysOf))) {
      if (queue.length < MOST_FIELDS) queue.push([[...path, key], values.map((value) => childAt(value, key))])
    }
  }
  return fields
}

const childAt = (value: unknown, key: string): unknown =>
  isObject(value) ? (value as Dictionary)[key] : undefined

function read(row: unknown, field: Field): unknown {
  const value = field.reduce(childAt, row)
  return isObject(value) ? (isDate(value) ? value.getTime() : undefined) : value
}

function keysOf(value: unknown): string[] {
  if (Array.isArray(value)) return Object.keys(value.slice(0, FIRST_ITEMS))
  return isPlainObject(value) && !isBig(value) ? Object.keys(value) : []
}

function sample(rows: unknown[], positions: number[]): unknown[] {
  const length = Math.min(positions.length, SAMPLES)
  return Array.from({ length }, (_, at) => rows[positions[Math.floor((at * positions.length) / length)]])
}
