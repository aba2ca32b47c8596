import { isSame } from '../../values/equal.ts'
import { differingRows, putRows } from '../../values/table-rows.ts'
import { findRow, tableOf, type Row, type RowKey, type TableData } from '../../values/table.ts'
import { isStoredEqual } from '../format/labels.ts'
import { ABSENT } from '../format/places.ts'
import { areAlikeTables, childAt, split, withTable, type Route, type Split } from './split.ts'

export const CONFLICT: unique symbol = /* @__PURE__ */ Symbol()

/**
 * The value with both the changes from `base` to `mine` and those from `base` to `theirs`. Gives `CONFLICT` if the two
 * changed one unit, and not to the same value.
 */
export function merge(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSame(base, mine)) return theirs
  if (isSame(base, theirs)) return mine
  const ours = split(base, mine)
  if (!ours.isChanged) return withRowsOf(ours.tables, base, theirs, mergeRows)
  const others = split(base, theirs)
  if (!others.isChanged)
    return withRowsOf(others.tables, base, mine, (before, after, own) => mergeRows(before, own, after))

  const apart = split(mine, theirs)
  if (apart.isChanged) return CONFLICT
  // The two have made the same change, which may have been to add a table.
  let merged = theirs
  for (const { route, before: own, after: other } of apart.tables) {
    const old = follow(route, base, mine)
    const table = mergeRows(
      areAlikeTables(old, own) ? (old as TableData) : tableOf(own.field, []),
      own,
      other,
    )
    if (!table) return CONFLICT
    merged = withTable(merged, route, table)
  }
  return merged
}

type MergeRows = (before: TableData, after: TableData, present: TableData) => TableData | undefined

/** Carries what one side did to the rows of some tables in `base` over to `target`, the other side. */
function withRowsOf(
  tables: Split['tables'],
  base: unknown,
  target: unknown,
  mergeTables: MergeRows,
): unknown {
  let merged = target
  for (const { route, before, after } of tables) {
    const present = follow(route, target, base)
    if (!areAlikeTables(present, after)) {
      // A table that is no longer there only matters if a row of it has really changed.
      if (isStoredEqual(before, after)) continue
      return CONFLICT
    }
    const table = mergeTables(before, after, present as TableData)
    if (!table) return CONFLICT
    if (table !== present) merged = withTable(merged, route, table)
  }
  return merged
}

/** Gives nothing if a row is in conflict. It costs what `mine` changed. */
function mergeRows(base: TableData, mine: TableData, theirs: TableData): TableData | undefined {
  const puts: [RowKey, Row | undefined][] = []
  for (const { key, before, after } of differingRows(base, mine)) {
    const present = findRow(theirs, key)
    const row = merge(before, after, present)
    if (row === CONFLICT) return undefined
    if (row !== present) puts.push([key, row as Row | undefined])
  }
  return putRows(theirs, puts)
}

/** What `root` has where a route leads in `other`. Nothing if an array on the way has another item there. */
function follow(route: Route, root: unknown, other: unknown): unknown {
  for (const key of route) {
    const isByPosition = Array.isArray(other)
    root = childAt(root, key)
    other = childAt(other, key)
    if (isByPosition && split(other, root).isChanged) return ABSENT
  }
  return root
}
