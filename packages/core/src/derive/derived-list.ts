import { DEVELOPMENT } from '../common/development.ts'
import { show } from '../table/checks.ts'
import { findGaps, type Gap } from '../values/gaps.ts'
import { isPlainObject, typeOf } from '../values/kinds.ts'
import { rowsOf } from '../values/table-rows.ts'
import type { Table } from '../values/table-types.ts'
import { isTable, type Row, type TableData } from '../values/table.ts'
import { itemsOf } from '../values/tree-ranges.ts'
import { deriveList, updateList, type ArrayList } from './array-list.ts'
import { Cache, canRemember, sameItems, type Cached } from './cache.ts'
import { followTable, type FromTable } from './follow-table.ts'
import { bind, faultIn, mostChanges, type GivenRules, type Rules } from './rules.ts'
import { updateTableList, type TableList } from './table-list.ts'

/** What a derived list is made from: a table, an array, or the values of a Map or a plain object. */
export type Rows<Row> =
  Table<Row> | readonly Row[] | ReadonlyMap<unknown, Row> | Readonly<Record<string, Row>>

/** The arguments that serve both functions: those of the one that takes more, as far as the other accepts them. */
type Shared<A extends unknown[], B extends unknown[]> = keyof B extends keyof A
  ? Narrowed<A, B>
  : Narrowed<B, A>
type Narrowed<A extends unknown[], B> = { [At in keyof A]: At extends keyof B ? A[At] & B[At] : A[At] }

/**
 * Gives `(rows, ...args) => list`, which equals `filter` with `where` and then `toSorted` with `orderBy`. After a
 * change to the rows, those run only for the rows that changed. Both must depend on their parameters alone.
 *
 * @example derivedList({ where: (city: City, text: string) => city.name.includes(text), orderBy: (a, b) => a.id - b.id })
 */
export function derivedList<Row, WhereArgs extends unknown[] = [], OrderArgs extends unknown[] = []>(rules: {
  where?: (row: Row, ...args: WhereArgs) => unknown
  orderBy?: (a: Row, b: Row, ...args: OrderArgs) => number
}): {
  <Given extends Row>(rows: Rows<Given>, ...args: Shared<WhereArgs, OrderArgs>): Given[]
  /** Up to `count` rows of the list from a position on, and the list's length. Of a table, no whole list is made. */
  window: <Given extends Row>(
    rows: Rows<Given>,
    from: number,
    count: number,
    ...args: Shared<WhereArgs, OrderArgs>
  ) => { rows: Given[]; total: number }
}
export function derivedList(rules: GivenRules<Row>): unknown {
  const fault = faultIn(rules, ['where', 'orderBy'])
  if (fault)
    throw new TypeError(`derivedList takes { where, orderBy }, each a function or left out. Check ${fault}.`)
  const ofArrays = new Cache<FromArray>()
  const ofTables = new Cache<FromTable<TableList>>()
  /** The latest list that no cache may hold. */
  let unremembered: Row[] = []

  /** The array that callers already have for this list, or else this one. */
  function known(list: Row[]): Row[] {
    for (const { result } of [...ofArrays.values(), ...ofTables.values()]) {
      if (result.list && sameItems(result.list, list)) return result.list
    }
    // A caller's `reverse()` would spoil the list for every later one.
    if (DEVELOPMENT) Object.freeze(list)
    return list
  }

  const fromTable = (table: TableData, args: unknown[]): TableList =>
    followTable(ofTables, table, args, (old, changes) =>
      updateTableList(old, changes, table, bind(rules, args)),
    )

  function listOf(source: unknown, args: unknown[]): Row[] {
    if (!canRemember(source)) {
      const { list } = deriveList(valuesOf(source), bind(rules, args))
      if (!sameItems(unremembered, list)) unremembered = list
      return unremembered
    }
    if (isTable(source)) {
      const result = fromTable(source, args)
      return (result.list ??= known(itemsOf(result.ordered)))
    }
    const alike = ofArrays.find(args)
    const unchanged = alike.find(({ value }) => value.source === source)
    if (unchanged) return ofArrays.use(unchanged).result.list
    const { result, outdated } = followArray(alike, valuesOf(source), bind(rules, args))
    const list = known(result.list)
    ofArrays.add(args, { source, result: { ...result, list } }, outdated)
    return list
  }

  function window(source: unknown, from: number, count: number, ...args: unknown[]): object {
    if ([from, count].some((value) => typeof value !== 'number' || Number.isNaN(value))) {
      throw new TypeError(
        `window takes (rows, from, count), but was given ${show(from)} and ${show(count)} as from and count.`,
      )
    }
    const [start, end] = [from, from + count].map((position) => Math.max(0, Math.trunc(position)))
    if (isTable(source) && canRemember(source)) {
      const { ordered, kept } = fromTable(source, args)
      return { rows: itemsOf(ordered, start, end), total: kept.size }
    }
    const list = listOf(source, args)
    return { rows: list.slice(start, end), total: list.length }
  }

  return Object.assign((source: unknown, ...args: unknown[]) => listOf(source, args), { window })
}

interface FromArray {
  source: unknown
  result: ArrayList<Row>
}

/**
 * Updates a list that has most of these rows, or else derives one anew. One with few other rows is an earlier version
 * of this, and is `outdated`. One with many more may be another window's, of whose rows these are a part.
 */
function followArray(
  alike: Cached<FromArray>[],
  rows: readonly Row[],
  rules: Rules<Row>,
): { result: ArrayList<Row>; outdated?: Cached<FromArray> } {
  const most = mostChanges(rows.length)
  let wider: { old: ArrayList<Row>; gaps: Gap[] } | undefined
  for (const cached of alike) {
    const old = cached.value.result
    const gaps = findGaps(old.rows, rows, most)
    const removed = gaps?.reduce((sum, { from, to }) => sum + to - from, 0) ?? 0
    if (!gaps || removed === old.rows.length) continue
    if (removed <= most) return { result: updateList(old, rows, gaps, rules), outdated: cached }
    wider ??= { old, gaps }
  }
  return { result: wider ? updateList(wider.old, rows, wider.gaps, rules) : deriveList(rows, rules) }
}

function valuesOf(source: unknown): readonly Row[] {
  if (Array.isArray(source)) return source as Row[]
  if (isTable(source)) return rowsOf(source)
  if (isPlainObject(source)) return Object.values(source) as Row[]
  if (typeOf(source) === 'Map') return [...(source as Map<unknown, Row>).values()]
  throw new TypeError(
    `A derivedList was given ${typeOf(source)} as its rows. Pass a table, an array, a Map or a plain object.`,
  )
}
