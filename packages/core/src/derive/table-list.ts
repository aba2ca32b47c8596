import { putRows, rowsOf, type RowDifference } from '../values/table-rows.ts'
import {
  compareKeys,
  findRow,
  levelOfKey,
  tableOf,
  type Row,
  type RowKey,
  type TableData,
} from '../values/table.ts'
import { itemsOf, positionOf } from '../values/tree-ranges.ts'
import { putItems, sizeOf, treeOf, type Order, type Tree } from '../values/tree.ts'
import { mostChanges, type Rules } from './rules.ts'

/** What a list's rules make of a table. A rule that throws spoils nothing, since no tree ever changes. */
export interface TableList {
  /** The rows that `where` keeps. */
  readonly kept: TableData
  /** The same rows in the order of the list. */
  readonly ordered: Tree<Row, unknown>
  /** Those as an array, once somebody has asked for one. */
  list?: Row[]
}

export function updateTableList(
  old: TableList | undefined,
  changes: RowDifference[],
  table: TableData,
  { keeps, compare }: Rules<Row>,
): TableList {
  const keptBefore = old?.kept ?? tableOf(table.field, [])
  const keptChanges = keeps ? amongKept(changes, keptBefore, keeps) : changes
  if (old && !keptChanges.length) return old

  const kept = keeps
    ? putRows(
        keptBefore,
        keptChanges.map(({ key, after }) => [key, after]),
      )
    : table
  if (!compare) return { kept, ordered: kept.root }
  const order = orderOf(compare, table.field)
  const isSmall = old && keptChanges.length <= mostChanges(kept.size)
  const moved = isSmall && move(old.ordered as Tree<Row, Row>, keptChanges, order)
  return { kept, ordered: moved || treeOf(rowsOf(kept).sort(compare), order) }
}

/** What a table's changes are to the rows that are kept. */
function amongKept(changes: RowDifference[], kept: TableData, keeps: (row: Row) => unknown): RowDifference[] {
  return changes
    .map(({ key, before, after }) => ({
      key,
      before: before && findRow(kept, key),
      after: after && keeps(after) ? after : undefined,
    }))
    .filter(({ before, after }) => before !== after)
}

/** Each row is its own key. Ties are in the table's order, as a stable sort leaves them. */
const orderOf = (compare: (a: Row, b: Row) => number, field: string): Order<Row, Row> => ({
  keyOf: (row) => row,
  compare: (a, b) => (a === b ? 0 : compare(a, b) || compareKeys(a[field] as RowKey, b[field] as RowKey)),
  levelOf: (row) => levelOfKey(row[field] as RowKey),
})

/** Takes the old rows out and puts the new ones in. Gives nothing if the tree turns out not to be in order. */
function move(
  tree: Tree<Row, Row>,
  changes: RowDifference[],
  order: Order<Row, Row>,
): Tree<Row, Row> | undefined {
  for (const { before, after } of changes) {
    if (before) {
      const position = positionOf(tree, before, order)
      const size = sizeOf(tree)
      tree = putItems(tree, [{ key: before, item: undefined }], order)
      // A row that compares inconsistently, as by a NaN, can lie anywhere, and can hide disorder between its neighbours.
      const [left, right] = itemsOf(tree, position - 1, position + 1)
      if (sizeOf(tree) === size || (right && order.compare(left, right) > 0)) return undefined
    }
    if (after) tree = putItems(tree, [{ key: after, item: after }], order)
  }
  return tree
}
