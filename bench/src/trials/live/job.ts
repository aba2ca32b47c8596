import { makeRow, makeRows, pick, scatter, visit, type Row } from '../../workloads/rows.ts'
import { uuidOf } from '../tables/rows.ts'

/* The job: of the northern cities, the 50 most visited stay live. An edit takes one from anywhere to the top. */

export interface LiveJob {
  size: number
  /** Otherwise a row's id is its index. */
  hasUuids?: boolean
}

export type LiveRow = Omit<Row, 'id'> & { id: string | number }

export const keyed = (row: Row, { hasUuids }: LiveJob): LiveRow =>
  hasUuids ? { ...row, id: uuidOf(row.id) } : row

export const LENGTH = 50
export const isNorthern = (row: LiveRow): boolean => row.lat > 0
export const byVisits = (a: LiveRow, b: LiveRow): number => b.visits - a.visits

/** Their visits are all different, since an index is at its worst among ties. */
export const visitedRows = (job: LiveJob): LiveRow[] =>
  makeRows(job.size).map((row) => keyed(visit(row, scatter(row.id)), job))

/** The row that an edit gives: a northern one, with more visits than any before it. */
export function editedRow(step: number, size: number): Row {
  let id = pick(step, size)
  while (!isNorthern(makeRow(id))) id = (id + 1) % size
  return visit(makeRow(id), 2 ** 32 + step)
}

export const windowOf = <Given extends LiveRow>(rows: Given[]): Given[] =>
  rows.filter(isNorthern).sort(byVisits).slice(0, LENGTH)

/** A library that does the job. Its rows are made by the time that it is returned, and it has yet to see them. */
export interface Engine {
  /** Takes the rows in, and starts the live window. */
  start(): void
  edit(id: LiveRow['id'], visits: number): void
}

export type OpenEngine = (job: LiveJob, onWindow: (rows: LiveRow[]) => void) => Engine | Promise<Engine>
