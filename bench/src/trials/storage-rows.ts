import { makeRows, pick, visit, type Row } from '../workloads/rows.ts'

export type Shape = 'array' | 'byId'
export type Rows = Row[] | Record<number, Row>

export interface Settings {
  shape: Shape
  size: number
  /** The database. Without one, nothing is stored. */
  name?: string
}

export function rowsOf({ shape, size }: Settings): Rows {
  const rows = makeRows(size)
  return shape === 'array' ? rows : Object.fromEntries(rows.map((row) => [row.id, row]))
}

/** A copy of the rows with the edits of `count` steps, up to `last`. */
export function edited(rows: Rows, size: number, last: number, count = 1): Rows {
  return editInPlace(Array.isArray(rows) ? rows.slice() : { ...rows }, size, last, count)
}

function editInPlace(rows: Rows, size: number, last: number, count: number): Rows {
  for (let step = last - count + 1; step <= last; step++) {
    const id = pick(step, size)
    rows[id] = visit(rows[id], step)
  }
  return rows
}

export const afterEdits = (settings: Settings, edits: number): Rows =>
  editInPlace(rowsOf(settings), settings.size, edits, edits)
