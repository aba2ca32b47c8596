import { makeRow, scatter, times, type Row } from '../../workloads/rows.ts'
import { findDifference } from '../compare.ts'

/** A real city, with a UUID as its key. */
export type UuidRow = Omit<Row, 'id'> & { id: string }

const hex = (number: number): string => number.toString(16).padStart(8, '0')

/** It looks random, but ends in its index, so a check can tell what a row must hold. */
export function uuidOf(index: number): string {
  const [first, second, third] = [1, 2, 3].map((part) => hex(scatter(3 * index + part)))
  return [first, second.slice(0, 4), second.slice(4), third.slice(0, 4), third.slice(4) + hex(index)].join(
    '-',
  )
}

const indexOf = (uuid: string): number => parseInt(uuid.slice(-8), 16)

export const uuidRow = (index: number, visits = 0): UuidRow => ({
  ...makeRow(index),
  id: uuidOf(index),
  visits,
})

export const uuidRows = (size: number): UuidRow[] => times(size, (index) => uuidRow(index))

/** The rows that a server sends at the refetch `step`: one in a hundred has changed. */
export const refetchedVisits = (index: number, step: number): number => (index % 100 ? 0 : step)

/** Says what is wrong, unless these are the first `size` rows, in any order, with the visits that they should have. */
export function findWrongRow(
  rows: UuidRow[],
  size: number,
  visitsOf: (index: number) => number | undefined = () => 0,
): string | undefined {
  const seen = new Uint8Array(size)
  for (const row of rows) {
    const index = indexOf(row.id)
    if (seen[index]++ !== 0) return `row ${row.id} should not be there`
    const path = findDifference(row, uuidRow(index, visitsOf(index)))
    if (path !== undefined) return `row ${row.id}${path} is wrong`
  }
  return rows.length === size ? undefined : `there are ${rows.length} rows`
}
