import { isSame, type Gap } from './gaps.ts'

/*
 * A list's positions say, for each of its rows, where that lies among the rows that it was derived from. Ties are in
 * that order. A row that occurs twice among the rows is in the list twice or not at all, and the two are a tie.
 */

/** The index in `to` of the row `from[at]`, or -1. Its second occurrence in one is its second in the other. */
export function counterpart(from: readonly unknown[], at: number, to: readonly unknown[]): number {
  const row = from[at]
  let found = indexOf(to, row, 0)
  for (let own = indexOf(from, row, 0); found >= 0 && own < at; own = indexOf(from, row, own + 1)) {
    found = indexOf(to, row, found + 1)
  }
  return found
}

function indexOf(rows: readonly unknown[], row: unknown, start: number): number {
  // The engine's search is very quick, but it misses NaN and takes -0 for 0.
  if (row !== 0 && !Number.isNaN(row)) return rows.indexOf(row, start)
  for (let at = start; at < rows.length; at++) if (Object.is(rows[at], row)) return at
  return -1
}

/** A Map takes -0 for 0. */
const MINUS_ZERO = /* @__PURE__ */ Symbol()
const keyOf = (row: unknown): unknown => (Object.is(row, -0) ? MINUS_ZERO : row)

/** Works out all of a list's positions. */
export function findPositions(rows: readonly unknown[], list: readonly unknown[]): number[] {
  const positions: number[] = []
  for (let at = 0; at < rows.length; at++) if (isSame(rows[at], list[positions.length])) positions.push(at)
  // A list that is in the order of its rows needs no table.
  if (positions.length === list.length) return positions

  const firstOf = new Map<unknown, number>()
  // For each row, where the list has it again, or 0.
  const nextOf = new Int32Array(list.length)
  for (let at = list.length; at--;) {
    const key = keyOf(list[at])
    nextOf[at] = firstOf.get(key) ?? 0
    firstOf.set(key, at)
  }
  while (positions.length < list.length) positions.push(0)
  rows.forEach((row, position) => {
    const at = firstOf.get(keyOf(row))
    if (at === undefined) return
    positions[at] = position
    if (nextOf[at]) firstOf.set(keyOf(row), nextOf[at])
  })
  return positions
}

/** The shift of a row that a change has removed. */
export const GONE: number = -(2 ** 31)

/** How far a change has moved each of the `count` rows that there were. */
export function shiftsOf(gaps: Gap[], count: number): Int32Array {
  const shifts = new Int32Array(count)
  for (const [at, { from, to, end }] of gaps.entries()) {
    shifts.fill(GONE, from, to).fill(end - to, to, gaps[at + 1]?.from)
  }
  return shifts
}
