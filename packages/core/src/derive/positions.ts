import { FEW, isSame, type Gap } from './gaps.ts'

/* A list's positions say, for each of its rows, where that lies among the rows that it was derived from. */

/** A Map takes -0 for 0. */
const MINUS_ZERO = /* @__PURE__ */ Symbol()
const keyOf = (row: unknown): unknown => (Object.is(row, -0) ? MINUS_ZERO : row)

/** Works out a list's positions. A row that occurs twice is in the list twice, and a stable sort kept those in order. */
export function findPositions(rows: readonly unknown[], list: readonly unknown[]): number[] {
  const positions: number[] = []
  for (let at = 0; at < rows.length; at++) if (isSame(rows[at], list[positions.length])) positions.push(at)
  // A list that is in the order of its rows needs no table.
  if (positions.length === list.length) return positions

  const firstOf = new Map<unknown, number | undefined>()
  const nextOf: (number | undefined)[] = Array.from({ length: list.length })
  for (let at = list.length; at--;) {
    const key = keyOf(list[at])
    nextOf[at] = firstOf.get(key)
    firstOf.set(key, at)
  }
  while (positions.length < list.length) positions.push(0)
  rows.forEach((row, position) => {
    const at = firstOf.get(keyOf(row))
    if (at === undefined) return
    positions[at] = position
    if (nextOf[at] !== undefined) firstOf.set(keyOf(row), nextOf[at])
  })
  return positions
}

/** The positions after a change to `count` rows, and the rising indexes in the list of the rows that are gone. */
export function movePositions(
  positions: number[],
  count: number,
  gaps: Gap[],
): { moved: number[]; leavers: number[] } {
  const leavers: number[] = []
  const hasShifted = gaps.some(({ to, end }) => to !== end && to < count)
  if (!hasShifted && gaps.reduce((sum, { from, to }) => sum + to - from, 0) <= FEW) {
    for (const { from, to } of gaps)
      for (let gone = from; gone < to; gone++) leavers.push(positions.indexOf(gone))
    return { moved: positions, leavers: leavers.filter((at) => at >= 0).sort((a, b) => a - b) }
  }

  const GONE = -(2 ** 31)
  const shifts = new Int32Array(count)
  for (const [at, { from, to, end }] of gaps.entries()) {
    shifts.fill(GONE, from, to).fill(end - to, to, gaps[at + 1]?.from)
  }
  const moved = positions.slice()
  for (let at = 0; at < moved.length; at++) {
    const shift = shifts[moved[at]]
    if (shift === GONE) leavers.push(at)
    else moved[at] += shift
  }
  return { moved, leavers }
}
