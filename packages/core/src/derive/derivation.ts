import { FEW, type Gap } from './gaps.ts'
import { findPositions, movePositions } from './positions.ts'

/** A list's `where` and `orderBy`, with its arguments filled in. */
export interface Rules<Row> {
  keeps?: (row: Row) => unknown
  compare?: (a: Row, b: Row) => number
}

/** Some rows, and what the rules make of them. It never changes, so a rule that throws spoils nothing. */
export interface Derivation<Row> {
  rows: readonly Row[]
  list: Row[]
  /**
   * For each row of the list, its index in `rows`. Ties are in this order. The first update works them out, so that
   * deriving costs no more than `filter` and `sort` do.
   */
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
  const { positions = findPositions(old.rows, old.list) } = old
  const rules = { keeps, compare: compare && undefinedLast(compare) }
  const entrants = findEntrants(rows, gaps, rules)
  place(entrants, old.list, positions, rules)
  const { moved, leavers } = movePositions(positions, old.rows.length, gaps)
  if (!entrants.length && !leavers.length) return { rows, list: old.list, positions: moved }
  return {
    rows,
    list: spliced(old.list, leavers, entrants, ({ row }) => row),
    positions: spliced(moved, leavers, entrants, ({ position }) => position),
  }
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
  positions: number[],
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

/** A copy of a list or of its positions, without the leavers and with an item for each entrant. */
function spliced<Row, Item>(
  old: Item[],
  leavers: number[],
  entrants: Entrant<Row>[],
  itemOf: (entrant: Entrant<Row>) => Item,
): Item[] {
  if (leavers.length + entrants.length <= FEW) {
    // The engine moves a stretch far faster than a loop does.
    const copy = [...old]
    for (const [gone, at] of leavers.entries()) copy.splice(at - gone, 1)
    for (const [added, entrant] of entrants.entries()) {
      const gone = leavers.filter((at) => at < entrant.place).length
      copy.splice(entrant.place - gone + added, 0, itemOf(entrant))
    }
    return copy
  }

  const copy: Item[] = []
  let gone = 0
  let added = 0
  for (let at = 0; at <= old.length; at++) {
    while (added < entrants.length && entrants[added].place === at) copy.push(itemOf(entrants[added++]))
    if (gone < leavers.length && leavers[gone] === at) gone++
    else if (at < old.length) copy.push(old[at])
  }
  return copy
}
