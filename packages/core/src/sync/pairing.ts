import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import { isBig } from './contents.ts'
import { isDate } from './leaves.ts'

/** The keys that lead from a row to one of its primitives. */
type Field = string[]

/** How many rows of each list the choice of a field looks at. */
const SAMPLES = 24
const MOST_FIELDS = 100
/** Of an array in a row, only the first items count as fields. */
const FIRST_ITEMS = ['0', '1', '2', '3', '4', '5']
/** So few rows with one id are told apart by comparing each with each. */
const FEW = 8
/** How many fields are tried, one after the other, on the rows that the earlier ones left open. */
const MOST_ROUNDS = 8

/**
 * Guesses which old row each new row is a copy of, by the field that identifies them. Rows that share a value of that
 * field, or lack it, are told apart by a further field. Equal rows agree in every field, so any choice pairs those.
 * A wrong guess only makes the delta bigger.
 */
export class Pairer {
  readonly #equal: (value: unknown, old: unknown) => boolean
  /** A tree has many short lists with one shape of row. The field that was chosen for the first serves them all. */
  #chosen?: Map<string, Field | undefined>

  constructor(equal: (value: unknown, old: unknown) => boolean) {
    this.#equal = equal
  }

  /** Maps some of the positions `open` in `rows` to one of the positions `dropped` in `oldRows`. */
  pair(rows: unknown[], open: number[], oldRows: unknown[], dropped: Iterable<number>): Map<number, number> {
    const pairs = new Map<number, number>()

    const pairInOrder = (news: number[], olds: number[]): void => {
      for (const [order, at] of news.entries()) {
        const isOpen = olds.length > 1 && olds.length <= FEW
        const same = isOpen ? olds.findIndex((oldAt) => this.#equal(rows[at], oldRows[oldAt])) : -1
        pairs.set(at, same < 0 ? olds[Math.min(order, olds.length - 1)] : olds.splice(same, 1)[0])
      }
    }

    const pairByField = (news: number[], olds: number[], round: number): void => {
      if (!news.length || !olds.length) return
      const isHard = round ? olds.length > FEW && round < MOST_ROUNDS : news.length + olds.length > 2
      const field = isHard && this.#fieldFor(pick(rows, news), pick(oldRows, olds), round)
      if (!field) return pairInOrder(news, olds)

      const groups = new Map<unknown, [news: number[], olds: number[]]>()
      for (const at of news) {
        const id = read(rows[at], field)
        const group = groups.get(id)
        if (group) group[0].push(at)
        else groups.set(id, [[at], []])
      }
      const oldsLeft = olds.filter((at) => !groups.get(read(oldRows[at], field))?.[1].push(at))
      for (const group of groups.values()) pairByField(...group, round + 1)
      // The field may be the very one that changed in the rows that are left.
      const newsLeft = news.filter((at) => !pairs.has(at))
      if (newsLeft.length <= news.length / 2) pairByField(newsLeft, oldsLeft, round + 1)
    }

    if (open.length)
      pairByField(
        open,
        [...dropped].filter((at) => isObject(oldRows[at])),
        0,
      )
    return pairs
  }

  #fieldFor(rows: unknown[], oldRows: unknown[], round: number): Field | undefined {
    if (round || oldRows.length > SAMPLES || !isRecord(rows[0])) return chooseField(rows, oldRows)
    const chosen = (this.#chosen ??= new Map())
    const shape = keysOf(rows[0]).join()
    if (!chosen.has(shape)) chosen.set(shape, chooseField(rows, oldRows))
    return chosen.get(shape)
  }
}

/** Of the fields that tell the old rows apart, the one that leads the new rows to those most like them. */
function chooseField(rows: unknown[], oldRows: unknown[]): Field | undefined {
  const [samples, oldSamples] = [sample(rows), sample(oldRows)]
  const fields = fieldsOf(oldSamples)
  const varieties = fields.map((field) => new Set(oldSamples.map((row) => read(row, field))).size)
  const enough = Math.max(...varieties) * 0.75
  if (enough < 1 && oldRows.length > 1) return undefined

  let best: Field | undefined
  let bestScore = -1
  for (const field of fields.filter((_, at) => varieties[at] >= enough)) {
    const wanted = new Map(samples.map((row) => [read(row, field), row]))
    let score = 0
    for (const oldRow of oldRows) {
      const id = read(oldRow, field)
      const row = wanted.get(id)
      if (!row) continue
      score += fields.filter((other) => read(row, other) === read(oldRow, other)).length
      wanted.delete(id)
    }
    if (score > bestScore) [best, bestScore] = [field, score]
  }
  return best
}

/** The fields of some rows, the shallowest first. */
function fieldsOf(rows: unknown[]): Field[] {
  const fields: Field[] = []
  const queue: [path: Field, values: unknown[]][] = [[[], rows]]
  for (const [path, values] of queue) {
    if (values.some((value) => idOf(value) !== undefined)) fields.push(path)
    const records = values.filter(isRecord)
    for (const key of new Set(records.flatMap(keysOf))) {
      if (queue.length < MOST_FIELDS) queue.push([[...path, key], records.map((record) => record[key])])
    }
  }
  return fields
}

function read(row: unknown, field: Field): unknown {
  let value = row
  for (const key of field) value = isObject(value) ? (value as Dictionary)[key] : undefined
  return idOf(value)
}

const idOf = (value: unknown): unknown =>
  isObject(value) ? (isDate(value) ? value.getTime() : undefined) : value

const isRecord = (value: unknown): value is Dictionary =>
  Array.isArray(value) || (isPlainObject(value) && !isBig(value))

const keysOf = (record: Dictionary): string[] =>
  Array.isArray(record) ? FIRST_ITEMS.slice(0, record.length) : Object.keys(record)

const pick = (rows: unknown[], positions: number[]): unknown[] => positions.map((at) => rows[at])

function sample(rows: unknown[]): unknown[] {
  const length = Math.min(rows.length, SAMPLES)
  return Array.from({ length }, (_, at) => rows[Math.floor((at * rows.length) / length)])
}
