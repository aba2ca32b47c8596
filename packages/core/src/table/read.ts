import { DEVELOPMENT } from '../common/development.ts'
import { differingRows, rowsOf } from '../values/table-rows.ts'
import type { KeyOf, Table } from '../values/table-types.ts'
import { findRow, type TableData } from '../values/table.ts'
import { checkTable } from './checks.ts'
import { isDraft } from './drafts.ts'

/** The row that has this key, or `undefined`. */
export function getRow<Row, Field extends string>(
  table: Table<Row, Field>,
  key: NoInfer<KeyOf<Row, Field>>,
): Row | undefined {
  return findRow(checkTable(table, 'getRow'), key) as Row | undefined
}

const lists = /* @__PURE__ */ new WeakMap<TableData, object[]>()

/**
 * The rows in order of their keys: numbers, then strings by code unit. The same table gives the same array, so do not
 * change that in place.
 */
export function listRows<Row>(table: Table<Row>): Row[] {
  const data = checkTable(table, 'listRows')
  let list = lists.get(data)
  if (!list) {
    list = rowsOf(data)
    if (DEVELOPMENT) Object.freeze(list)
    if (!isDraft(data) && !list.some(isDraft)) lists.set(data, list)
  }
  return list as Row[]
}

/**
 * The rows that are not the same object in both tables, in order of their keys. A missing side is `undefined`. If one
 * table was made from the other, this costs only what differs.
 */
export function changedRows<Row, Field extends string>(
  before: Table<Row, Field>,
  after: Table<Row, Field>,
): { key: KeyOf<Row, Field>; before: Row | undefined; after: Row | undefined }[] {
  return differingRows(checkTable(before, 'changedRows'), checkTable(after, 'changedRows')) as never
}
