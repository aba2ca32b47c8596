import type { Gap } from './gaps.ts'
import { counterpart, findPositions, GONE, shiftsOf } from './positions.ts'

/** A list's `where` and `orderBy`, with its arguments filled in. */
export interface Rules<Row> {
  keeps?: (row: Row) => unknown
  compare?: (a: Row, b: Row) => number
}

/** Some rows, and what the rules make of them. It never changes, so a rule that throws spoils nothing. */
export interface Derivation<Row> {
  rows: readonly Row[]
  list: Row[]
  /** For each row of the list, its index in `rows`. Only an update of many rows works these out, and passes them on. */
  positions?: number[]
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

/** Up to so many changed rows are quicker to look for, and to move, one by one than in a pass over all. */
const FEW = 64

/** Filters and sorts all the rows. */
export function derive<Row>(
  rows: readonly Row[],
  { keeps = () => true, compare }: Rules<Row>,
): Derivation<Row> {
  const list = rows.filter(keeps)
  return { rows, list: compare ? list.sort(compare) : list }
}

/** Follows a change of the rows. The rules see only the rows in its gaps, and those that they are compared with. */
export function update<Row>(
  old: Derivation<Row>,
  rows: readonly Row[],
  gaps: Gap[],
  { keeps, compare }: Rules<Row>,
): Derivation<Row> {
  if (!gaps.length) return { rows, list: old.list, positions: old.positions }
  const order = compare && undefinedLast(compare)
  const entrants = findEntrants(rows, gaps, { keeps, compare: order })
  const changes = gaps.reduce((sum, { from, to }) => sum + to - from, entrants.length)
  return { rows, ...(changes <= FEW ? updateFew : updateMany)(old, gaps, entrants, order) }
}

function updateFew<Row>(
  { rows, list }: Derivation<Row>,
  gaps: Gap[],
  entrants: Entrant<Row>[],
  compare: Rules<Row>['compare'],
): { list: Row[] } {
  place(entrants, list, (at) => counterpart(list, at, rows), compare)
  const leavers: number[] = []
  for (const { from, to } of gaps) {
    for (let position = from; position < to; position++) {
      const at = position in rows ? counterpart(rows, position, list) : -1
      if (at >= 0) leavers.push(at)
    }
  }
  if (!entrants.length && !leavers.length) return { list }

  // The engine moves a stretch far faster than a loop does.
  const copy = [...list]
  for (const at of leavers.sort((a, b) => b - a)) copy.splice(at, 1)
  for (const [added, entrant] of entrants.entries()) {
    const gone = leavers.filter((at) => at < entrant.place).length
    copy.splice(entrant.place - gone + added, 0, entrant.row)
  }
  return { list: copy }
}

function updateMany<Row>(
  { rows, list, positions = findPositions(rows, list) }: Derivation<Row>,
  gaps: Gap[],
  entrants: Entrant<Row>[],
  compare: Rules<Row>['compare'],
): { list: Row[]; positions: number[] } {
  place(entrants, list, (at) => positions[at], compare)
  const shifts = shiftsOf(gaps, rows.length)
  const next = { list: [] as Row[], positions: [] as number[] }
  function add(row: Row, position: number): void {
    next.list.push(row)
    next.positions.push(position)
  }

  let at = 0
  function addStayersUntil(end: number): void {
    for (; at < end; at++) {
      const shift = shifts[positions[at]]
      if (shift !== GONE) add(list[at], positions[at] + shift)
    }
  }
  for (const entrant of entrants) {
    addStayersUntil(entrant.place)
    add(entrant.row, entrant.position)
  }
  addStayersUntil(list.length)
  return next
}

/** `sort` puts `undefined` last, and never shows it to the comparator. */
const undefinedLast =
  <Row>(compare: (a: Row, b: Row) => number) =>
  (a: Row, b: Row): number =>
    a === undefined || b === undefined ? Number(a === undefined) - Number(b === undefined) : compare(a, b)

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
  list: Row[],
  positionAt: (at: number) => number,
  compare: Rules<Row>['compare'],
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
      if (order < 0 || (!(order > 0) && entrant.precedes <= positionAt(at))) high = at
      else low = at + 1
    }
    entrant.place = low
    placeAmong(first, middle - 1, lowest, low)
    placeAmong(middle + 1, last, low, highest)
  }
  placeAmong(0, entrants.length - 1, 0, list.length)
}
