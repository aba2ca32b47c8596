import { DEVELOPMENT } from '../common/development.ts'
import { isFunction } from '../common/functions.ts'
import { mayChangeInPlace } from '../host/running-query.ts'
import { isPlainObject } from '../values/kinds.ts'
import { derive, update, type Derivation, type Rules } from './derivation.ts'
import { findGaps, type Gap } from './gaps.ts'
import { remember, sameItems } from './recent.ts'

/** What a derived list is made from: an array, or the values of a Map or a plain object. */
export type Rows<Row> = readonly Row[] | ReadonlyMap<unknown, Row> | Readonly<Record<string, Row>>

/** The arguments that serve both functions: those of the one that takes more, as far as the other accepts them. */
type Shared<A extends unknown[], B extends unknown[]> = keyof B extends keyof A
  ? Narrowed<A, B>
  : Narrowed<B, A>
type Narrowed<A extends unknown[], B> = { [At in keyof A]: At extends keyof B ? A[At] & B[At] : A[At] }

interface Entry<Row> extends Derivation<Row> {
  source: Rows<Row>
  args: unknown[]
}

/** A change is large if more than this share of the rows is new. Starting over is then about as quick. */
const LARGE_SHARE = 1 / 8
const NEVER_LARGE = 32
/** With the same arguments, so many unrelated sets of rows are remembered. Each may be all that keeps its rows alive. */
const MOST_SOURCES = 4

/**
 * Gives `(rows, ...args) => list`, which equals `filter` with `where` and then `toSorted` with `orderBy`. After a
 * change to the rows, those run only for the rows that changed. Both must depend on their parameters alone.
 *
 * @example derivedList({ where: (city: City, text: string) => city.name.includes(text), orderBy: (a, b) => a.id - b.id })
 */
export function derivedList<Row, WhereArgs extends unknown[] = [], OrderArgs extends unknown[] = []>(rules: {
  where?: (row: Row, ...args: WhereArgs) => unknown
  orderBy?: (a: Row, b: Row, ...args: OrderArgs) => number
}): <Given extends Row>(rows: Rows<Given>, ...args: Shared<WhereArgs, OrderArgs>) => Given[]
export function derivedList<Row>(rules: GivenRules<Row>): (rows: Rows<Row>, ...args: unknown[]) => Row[] {
  assertRules(rules)
  const recent: Entry<Row>[] = []
  let lastList: Row[] = []

  return (source, ...args) => {
    if (mayChangeInPlace()) {
      // Rows may have changed in place, so their identity says nothing.
      const { list } = derive(valuesOf(source), bind(rules, args))
      if (!sameItems(lastList, list)) lastList = list
      return lastList
    }

    const alike = recent.filter((entry) => sameItems(entry.args, args))
    const unchanged = alike.find((entry) => entry.source === source)
    if (unchanged) {
      remember(recent, unchanged)
      return unchanged.list
    }

    const { next, outdated } = follow(alike, valuesOf(source), bind(rules, args))
    const { list } = recent.find((entry) => sameItems(entry.list, next.list)) ?? next
    // The next change builds on this list, so a caller's `reverse()` would spoil every later one.
    if (DEVELOPMENT) Object.freeze(list)
    remember(recent, { ...next, list, source, args }, outdated ?? alike[MOST_SOURCES - 1])
    return list
  }
}

interface GivenRules<Row> {
  where?: (row: Row, ...args: unknown[]) => unknown
  orderBy?: (a: Row, b: Row, ...args: unknown[]) => number
}

/**
 * Updates an entry that has most of these rows, or else derives them anew. An entry with few other rows is an earlier
 * version of these, and is `outdated`. One with many more may be another window's, of which these are a part.
 */
function follow<Row>(
  entries: Entry<Row>[],
  rows: readonly Row[],
  rules: Rules<Row>,
): { next: Derivation<Row>; outdated?: Entry<Row> } {
  const most = Math.max(NEVER_LARGE, rows.length * LARGE_SHARE)
  let wider: { entry: Entry<Row>; gaps: Gap[] } | undefined
  for (const entry of entries) {
    const gaps = findGaps(entry.rows, rows, most)
    const removed = gaps?.reduce((sum, { from, to }) => sum + to - from, 0) ?? 0
    if (!gaps || removed === entry.rows.length) continue
    if (removed <= most) return { next: update(entry, rows, gaps, rules), outdated: entry }
    wider ??= { entry, gaps }
  }
  return { next: wider ? update(wider.entry, rows, wider.gaps, rules) : derive(rows, rules) }
}

function bind<Row>({ where, orderBy }: GivenRules<Row>, args: unknown[]): Rules<Row> {
  const [only] = args
  // A spread in each call would make a simple rule much slower, so the common cases do without.
  if (!args.length) return { keeps: where && ((row) => where(row)), compare: orderBy }
  if (args.length === 1) {
    return {
      keeps: where && ((row) => where(row, only)),
      compare: orderBy && ((a, b) => orderBy(a, b, only)),
    }
  }
  return {
    keeps: where && ((row) => where(row, ...args)),
    compare: orderBy && ((a, b) => orderBy(a, b, ...args)),
  }
}

function valuesOf<Row>(source: Rows<Row>): readonly Row[] {
  if (Array.isArray(source)) return source as Row[]
  if (isPlainObject(source)) return Object.values(source as Record<string, Row>)
  const kind = Object.prototype.toString.call(source).slice(8, -1)
  if (kind === 'Map') return [...(source as ReadonlyMap<unknown, Row>).values()]
  throw new TypeError(`A derivedList was given ${kind} as its rows. Pass an array, a Map or a plain object.`)
}

function assertRules(rules: unknown): void {
  const isRule = ([name, rule]: [string, unknown]): boolean =>
    (name === 'where' || name === 'orderBy') && (rule === undefined || isFunction(rule))
  const fault = isPlainObject(rules)
    ? Object.entries(rules).find((entry) => !isRule(entry))?.[0]
    : 'its argument'
  if (fault)
    throw new TypeError(`derivedList takes { where, orderBy }, each a function or left out. Check ${fault}.`)
}
