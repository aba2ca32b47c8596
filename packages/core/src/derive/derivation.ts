import type { Gap } from './gaps.ts'

/** A list's `where` and `orderBy`, with its arguments filled in. */
export interface Rules<Row> {
  keeps?: (row: Row) => unknown
  compare?: (a: Row, b: Row) => number
}

/** Some rows, and what the rules make of them. It never changes, so a rule that throws spoils nothing. */
export interface Derivation<Row> {
  rows: readonly Row[]
  list: Row[]
  /** For each row of the list, its index in `rows`. Ties are in this order. */
  positions: Int32Array
}

/** A row that is about to enter the list. */
interface Entrant<Row> {
  row: Row
  position: number
  /** The old rows from this position on come after it in a tie. */
  precedes: number
  /** The index in the old list that it goes in front of. */
  place: number
}

/** Up to so many rows are quicker to search for one by one than through a table. */
const FEW = 8

/** Filters and sorts all the rows. */
export function derive<Row>(rows: readonly Row[], { keeps, compare }: Rules<Row>): Derivation<Row> {
  const kept = new Int32Array(rows.length)
  let count = 0
  const list = rows.filter((row, at) => {
    if (keeps && !keeps(row)) return false
    kept[count++] = at
    return true
  })
  if (!compare) return { rows, list, positions: kept.subarray(0, count) }

  const order = list.map((_, at) => at).sort((a, b) => compare(list[a], list[b]))
  const positions = new Int32Array(count)
  for (let at = 0; at < count; at++) positions[at] = kept[order[at]]
  return { rows, list: order.map((at) => list[at]), positions }
}

/** Follows a change of the rows. The rules see only the rows in its gaps, and those that they are compared with. */
export function update<Row>(
  old: Derivation<Row>,
  rows: readonly Row[],
  gaps: Gap[],
  rules: Rules<Row>,
): Derivation<Row> {
  const entrants = findEntrants(rows, gaps, rules)
  place(entrants, old, rules)
  const { positions, leavers } = movePositions(old, gaps)
  if (!entrants.length && !leavers.length) return { rows, list: old.list, positions }
  return { rows, ...splice(old.list, positions, leavers, entrants) }
}

/** The new rows that belong in the list, in its order. */
function findEntrants<Row>(
  rows: readonly Row[],
  gaps: Gap[],
  { keeps, compare }: Rules<Row>,
): Entrant<Row>[] {
  const entrants: Entrant<Row>[] = []
  for (const { from, start, end } of gaps) {
    for (let position = start; position < end; position++) {
      const row = rows[position]
      if (position in rows && (!keeps || keeps(row)))
        entrants.push({ row, position, precedes: from, place: 0 })
    }
  }
  return compare ? entrants.sort((a, b) => compare(a.row, b.row)) : entrants
}

/** Finds each entrant's place by binary search. The middle one goes first, which halves the range of the others. */
function place<Row>(
  entrants: Entrant<Row>[],
  { list, positions }: Derivation<Row>,
  { compare }: Rules<Row>,
): void {
  function placeAmong(first: number, last: number, lowest: number, highest: number): void {
    if (first > last) return
    const middle = (first + last) >> 1
    const entrant = entrants[middle]
    let low = lowest
    let high = highest
    while (low < high) {
      const at = (low + high) >> 1
      const order = compare ? compare(entrant.row, list[at]) : 0
      if (order < 0 || (!(order > 0) && entrant.precedes <= positions[at])) high = at
      else low = at + 1
    }
    entrant.place = low
    placeAmong(first, middle - 1, lowest, low)
    placeAmong(middle + 1, last, low, highest)
  }
  placeAmong(0, entrants.length - 1, 0, list.length)
}

/** The new positions of the old list's rows, and the rising indexes of those that are gone. */
function movePositions(
  { rows, positions }: Derivation<unknown>,
  gaps: Gap[],
): { positions: Int32Array; leavers: number[] } {
  const leavers: number[] = []
  const hasShifted = gaps.some(({ to, end }) => to !== end && to < rows.length)
  if (!hasShifted && gaps.reduce((sum, { from, to }) => sum + to - from, 0) <= FEW) {
    for (const { from, to } of gaps)
      for (let gone = from; gone < to; gone++) leavers.push(positions.indexOf(gone))
    return { positions, leavers: leavers.filter((at) => at >= 0).sort((a, b) => a - b) }
  }

  const GONE = -(2 ** 31)
  const shifts = new Int32Array(rows.length)
  for (const [at, { from, to, end }] of gaps.entries()) {
    shifts.fill(GONE, from, to).fill(end - to, to, gaps[at + 1]?.from)
  }
  const moved = new Int32Array(positions.length)
  for (let at = 0; at < positions.length; at++) {
    const shift = shifts[positions[at]]
    if (shift === GONE) leavers.push(at)
    else moved[at] = positions[at] + shift
  }
  return { positions: moved, leavers }
}

/** Copies of a list and its positions, without the leavers and with the entrants. */
function splice<Row>(
  oldList: Row[],
  oldPositions: Int32Array,
  leavers: number[],
  entrants: Entrant<Row>[],
): Omit<Derivation<Row>, 'rows'> {
  const length = oldList.length - leavers.length + entrants.length
  // The engine copies far faster than a loop does, so start from a copy, and write only the rows that shift.
  const list =
    length > oldList.length
      ? oldList.concat(entrants.slice(leavers.length).map(({ row }) => row))
      : oldList.slice(0, length)
  const positions = new Int32Array(length)
  let read = 0
  let written = 0
  let left = 0

  function copyUntil(end: number): void {
    const shift = written - read
    positions.set(oldPositions.subarray(read, end), written)
    if (shift) for (let at = read; at < end; at++) list[at + shift] = oldList[at]
    written += end - read
    read = end
  }

  function copyStayersUntil(end: number): void {
    for (; left < leavers.length && leavers[left] < end; left++) {
      copyUntil(leavers[left])
      read++
    }
    copyUntil(end)
  }

  for (const entrant of entrants) {
    copyStayersUntil(entrant.place)
    list[written] = entrant.row
    positions[written++] = entrant.position
  }
  copyStayersUntil(oldList.length)
  return { list, positions }
}
