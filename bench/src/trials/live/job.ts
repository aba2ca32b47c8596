import { makeRow, makeRows, pick, scatter, visit, type Row } from '../../workloads/rows.ts'

/* The job: of the northern cities, the 50 most visited stay live. An edit takes one from anywhere to the top. */

export const LENGTH = 50
export const isNorthern = (row: Row): boolean => row.lat > 0
export const byVisits = (a: Row, b: Row): number => b.visits - a.visits

/** Their visits are all different, since an index is at its worst among ties. */
export const visitedRows = (size: number): Row[] => makeRows(size).map((row) => visit(row, scatter(row.id)))

/** The row that an edit gives: a northern one, with more visits than any before it. */
export function editedRow(step: number, size: number): Row {
  let id = pick(step, size)
  while (!isNorthern(makeRow(id))) id = (id + 1) % size
  return visit(makeRow(id), 2 ** 32 + step)
}

export const windowOf = (rows: Row[]): Row[] => rows.filter(isNorthern).sort(byVisits).slice(0, LENGTH)

/** A library that does the job. Its rows are made by the time that it is returned, and it has yet to see them. */
export interface Engine {
  /** Takes the rows in, and starts the live window. */
  start(): void
  edit(id: number, visits: number): void
}

export type OpenEngine = (size: number, onWindow: (rows: Row[]) => void) => Engine | Promise<Engine>
