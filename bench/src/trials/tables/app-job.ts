import { scatter, times } from '../../workloads/rows.ts'
import { uuidRow, type UuidRow } from './rows.ts'

/* An app's work: rows that stay in the worker, with undo, and perhaps storage, a live window and live counts by country. */

export interface AppSettings {
  shape: 'table' | 'object'
  size: number
  /** Without it, there is only undo. */
  hasAll?: boolean
}

export const rowsOf = (size: number): UuidRow[] => times(size, (index) => uuidRow(index, scatter(index)))

/** As with unread mail, about half the rows count, and every other edit changes a count. */
export const counts = (row: UuidRow): boolean => row.visits % 2 === 1

export function countsOf(rows: UuidRow[]): Record<string, number> {
  const byCountry: Record<string, number> = {}
  for (const row of rows) if (counts(row)) byCountry[row.country] = (byCountry[row.country] ?? 0) + 1
  return byCountry
}
