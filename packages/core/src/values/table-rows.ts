import { sortByKey } from './sort-keys.ts'
import { compareKeys, orderByField, tableOf, type Row, type RowKey, type TableData } from './table.ts'
import { itemsOf, unsharedItems } from './tree-ranges.ts'
import { putItems, type Put } from './tree.ts'

/* Reads and writes many rows of a table. */

/** What a key holds in two tables. One side may be missing. */
export interface RowDifference {
  key: RowKey
  before: Row | undefined
  after: Row | undefined
}

/** The rows in order of their keys, in a new array. */
export const rowsOf = (table: TableData): Row[] => itemsOf(table.root)

/** The keys whose rows are not the same object, in order. Parts that the two tables share cost nothing. */
export function differingRows(before: TableData, after: TableData): RowDifference[] {
  const { left: olds, right: news } =
    before.field === after.field
      ? unsharedItems(before.root, after.root, orderByField(after.field))
      : { left: rowsOf(before), right: rowsOf(after) }
  const differences: RowDifference[] = []
  for (let oldAt = 0, newAt = 0; oldAt < olds.length || newAt < news.length;) {
    const old = olds.at(oldAt)
    const row = news.at(newAt)
    // Most rows are in both, and to read their keys would be most of the work.
    if (old === row && before.field === after.field) {
      oldAt++
      newAt++
      continue
    }
    const oldKey = old?.[before.field] as RowKey
    const key = row?.[after.field] as RowKey
    const order = old && row ? compareKeys(oldKey, key) : old ? -1 : 1
    if (order < 0) differences.push({ key: oldKey, before: old, after: undefined })
    else if (order > 0) differences.push({ key, before: undefined, after: row })
    else if (old !== row) differences.push({ key, before: old, after: row })
    if (order <= 0) oldAt++
    if (order >= 0) newAt++
  }
  return differences
}

/** `putRow` for many keys, in any order. Of two entries with one key, the later counts. With none, it gives the same table. */
export function putRows(table: TableData, entries: Iterable<readonly [RowKey, Row | undefined]>): TableData {
  const puts: Put<Row, RowKey>[] = []
  for (const [key, item] of entries) puts.push({ key, item })
  return puts.length
    ? tableOf(table.field, putItems(table.root, sortByKey(puts), orderByField(table.field)))
    : table
}
