import { countWhile } from '../values/count-while.ts'
import type { Gap } from '../values/gaps.ts'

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
export function findPositions(rows: readonly unknown[], list: readonly unknown[]): Int32Array {
  const positions = new Int32Array(list.length)
  let found = 0
  for (let at = 0; at < rows.length; at++) {
    if (Object.is(rows[at], list[found]) && rows[at] !== undefined) positions[found++] = at
  }
  // A list that is in the order of its rows needs no Map.
  if (found === list.length) return positions

  const firstOf = new Map<unknown, number>()
  // For each row, where the list has it again, or 0.
  const nextOf = new Int32Array(list.length)
  for (let at = list.length; at--;) {
    const key = keyOf(list[at])
    nextOf[at] = firstOf.get(key) ?? 0
    firstOf.set(key, at)
  }
  rows.forEach((row, position) => {
    const at = firstOf.get(keyOf(row))
    if (at === undefined) return
    positions[at] = position
    if (nextOf[at]) firstOf.set(keyOf(row), nextOf[at])
  })
  return positions
}

/** The shift of a row that a change has removed. */
const GONE = -(2 ** 31)

/**
 * Where a change has moved positions among the `count` rows that there were, without those that it has removed. Each of
 * the `seams` is an index in front of which one is missing.
 */
export function shifted(
  positions: Int32Array,
  gaps: Gap[],
  count: number,
): { stayers: Int32Array; seams: number[] } {
  const shifts = new Int32Array(count)
  for (const [at, { from, to, end }] of gaps.entries()) {
    shifts.fill(GONE, from, to).fill(end - to, to, gaps[at + 1]?.from)
  }
  const stayers = new Int32Array(positions.length)
  const seams: number[] = []
  let length = 0
  for (let at = 0; at < positions.length; at++) {
    const shift = shifts[positions[at]]
    if (shift === GONE) seams.push(length)
    else stayers[length++] = positions[at] + shift
  }
  return { stayers: stayers.subarray(0, length), seams }
}

/** Merges two ordered lists of positions by binary search. The middle entrant goes first, which halves the range of the others. */
export function merged(
  stayers: Int32Array,
  entrants: number[],
  compare: (a: number, b: number) => number,
): Int32Array {
  const all = new Int32Array(stayers.length + entrants.length)
  function merge(first: number, end: number, from: number, to: number): void {
    if (first === end) return all.set(stayers.subarray(from, to), from + first)
    const middle = (first + end) >> 1
    const place = from + countWhile(to - from, (at) => compare(stayers[from + at], entrants[middle]) < 0)
    all[place + middle] = entrants[middle]
    merge(first, middle, from, place)
    merge(middle + 1, end, place, to)
  }
  merge(0, entrants.length, 0, stayers.length)
  return all
}
