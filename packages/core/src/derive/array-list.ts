import { countWhile } from '../values/count-while.ts'
import type { Gap } from '../values/gaps.ts'
import { counterpart, findPositions, merged, shifted } from './positions.ts'
import type { Rules } from './rules.ts'

/** What a list's rules make of an array. A rule that throws spoils nothing, since none of this ever changes. */
export interface ArrayList<Row> {
  rows: readonly Row[]
  list: Row[]
  /** Whether two rows of the list have ever been a tie, as all are without `orderBy`. */
  hasTies: boolean
  /** For each row of the list, its index in `rows`. Only an update of many rows works these out, and passes them on. */
  positions?: Int32Array
}

/** Up to so many changed rows are quicker to look for, and to move, one by one than in a pass over all. */
const FEW = 64
/** To place one row among ties takes a search of the rows for each that it is compared with. */
const FEW_AMONG_TIES = 4

/** A list's `orderBy`, which notes whether it finds a tie. */
class Order<Row> {
  readonly #orderBy: Rules<Row>['compare']
  hasTies: boolean

  constructor(orderBy: Rules<Row>['compare'], hasTies: boolean) {
    this.#orderBy = orderBy
    this.hasTies = hasTies || !orderBy
  }

  /** As in `sort`, `undefined` comes last and is never shown to the comparator, and NaN is a tie. */
  compare(a: Row, b: Row): number {
    if (!this.#orderBy) return 0
    const order =
      a === undefined || b === undefined ? +(a === undefined) - +(b === undefined) : this.#orderBy(a, b)
    if (!order) this.hasTies = true
    return order || 0
  }
}

/** Filters and sorts all the rows. */
export function deriveList<Row>(
  rows: readonly Row[],
  { keeps = () => true, compare }: Rules<Row>,
): ArrayList<Row> {
  const list = rows.filter(keeps)
  const order = new Order(compare, false)
  if (compare) list.sort((a, b) => order.compare(a, b))
  return { rows, list, hasTies: order.hasTies }
}

/** A change of the rows, and where among the new ones those lie that enter the list. */
interface Change<Row> {
  rows: readonly Row[]
  gaps: Gap[]
  entrants: number[]
  order: Order<Row>
  /** Whether two rows that had a leaver between them turn out to be in the wrong order. */
  isDisorder: (left: Row | undefined, right: Row | undefined) => boolean
}

/** Follows a change of the rows. The rules see only the rows in its gaps, and those that they are compared with. */
export function updateList<Row>(
  old: ArrayList<Row>,
  rows: readonly Row[],
  gaps: Gap[],
  rules: Rules<Row>,
): ArrayList<Row> {
  if (!gaps.length) return { ...old, rows }
  const entrants: number[] = []
  for (const { start, end } of gaps) {
    for (let at = start; at < end; at++)
      if (at in rows && (!rules.keeps || rules.keeps(rows[at]))) entrants.push(at)
  }
  const order = new Order(rules.compare, old.hasTies)
  // A row that compares inconsistently, as by a NaN, can hide disorder between its neighbours until it leaves. A mere
  // removal needs no comparison unless there has been a tie, which is how such a row shows.
  const isSuspect = order.hasTies || entrants.length > 0
  const isDisorder: Change<Row>['isDisorder'] = (left, right) =>
    isSuspect && left !== undefined && right !== undefined && order.compare(left, right) > 0

  const changes = gaps.reduce((sum, { from, to }) => sum + to - from, entrants.length)
  const update = changes <= (order.hasTies ? FEW_AMONG_TIES : FEW) ? updateFew : updateMany
  const updated = update(old, { rows, gaps, entrants, order, isDisorder })
  return updated ? { rows, hasTies: order.hasTies, ...updated } : deriveList(rows, rules)
}

/** Nothing, if the old list was not in order. */
type Updated<Row> = Pick<ArrayList<Row>, 'list' | 'positions'> | undefined

function updateFew<Row>(
  old: ArrayList<Row>,
  { rows, gaps, entrants, order, isDisorder }: Change<Row>,
): Updated<Row> {
  const leavers: number[] = []
  for (const { from, to } of gaps) {
    for (let position = from; position < to; position++) {
      const at = position in old.rows ? counterpart(old.rows, position, old.list) : -1
      if (at >= 0) leavers.push(at)
    }
  }
  if (!entrants.length && !leavers.length) return { list: old.list }

  // The engine moves a stretch far faster than a loop does.
  const list = [...old.list]
  for (const at of leavers.sort((a, b) => b - a)) {
    list.splice(at, 1)
    if (isDisorder(list[at - 1], list[at])) return undefined
  }
  for (const position of entrants) {
    const isAhead = (at: number): boolean =>
      (order.compare(list[at], rows[position]) || counterpart(list, at, rows) - position) < 0
    list.splice(countWhile(list.length, isAhead), 0, rows[position])
  }
  return { list }
}

function updateMany<Row>(
  old: ArrayList<Row>,
  { rows, gaps, entrants, order, isDisorder }: Change<Row>,
): Updated<Row> {
  const { stayers, seams } = shifted(
    old.positions ?? findPositions(old.rows, old.list),
    gaps,
    old.rows.length,
  )
  if (seams.some((at) => isDisorder(rows[stayers[at - 1]], rows[stayers[at]]))) return undefined

  const compare = (a: number, b: number): number => order.compare(rows[a], rows[b]) || a - b
  const positions = merged(stayers, entrants.sort(compare), compare)
  // A copy has its length from the start, which makes the loop several times faster.
  const list = rows.slice(0, positions.length)
  for (let at = 0; at < positions.length; at++) list[at] = rows[positions[at]]
  return { list, positions }
}
