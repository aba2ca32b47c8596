import { isEqual } from '../values/equal.ts'
import { sortByKey } from '../values/sort-keys.ts'
import { putRows, rowsOf } from '../values/table-rows.ts'
import type { KeyField, KeyOf, Table } from '../values/table-types.ts'
import {
  compareKeys,
  findRow,
  putRow,
  tableOf,
  type Row as RowData,
  type RowKey,
  type TableData,
} from '../values/table.ts'
import { checkField, checkPatch, checkRow, checkRows, checkTable } from './checks.ts'

/** The one place where a table's layout is hidden behind its public type. */
const hidden = <Row, Field extends string>(data: TableData): Table<Row, Field> =>
  data as unknown as Table<Row, Field>

function entriesOf(rows: Iterable<unknown>, field: string, caller: string): [RowKey, RowData][] {
  return checkRows(rows, caller).map((row, index) => [checkRow(row, field, caller, index), row as RowData])
}

/**
 * Makes a table whose key is that field of each row: a string or a finite number. Of two rows with one key, the later stays.
 *
 * @example const state = { issues: table<Issue>('id') }
 */
export function table<Row extends { id: RowKey }>(field: 'id', rows?: Iterable<Row>): Table<Row, 'id'>
export function table<Row extends object, Field extends KeyField<Row> = KeyField<Row>>(
  field: Field,
  rows?: Iterable<Row>,
): Table<Row, Field>
export function table(field: string, rows: Iterable<unknown> = []): Table<unknown> {
  checkField(field)
  return hidden(putRows(tableOf(field, []), entriesOf(rows, field, 'table')))
}

/** The table with this row added, or in the place of the one that has its key. An equal row changes nothing. */
export function setRow<Row, Field extends string>(
  table: Table<Row, Field>,
  row: NoInfer<Row>,
): Table<Row, Field> {
  const data = checkTable(table, 'setRow')
  const key = checkRow(row, data.field, 'setRow')
  return isEqual(findRow(data, key), row) ? table : hidden(putRow(data, key, row as RowData))
}

/** `setRow` for many rows at once. Of two rows with one key, the later stays. */
export function setRows<Row, Field extends string>(
  table: Table<Row, Field>,
  rows: Iterable<NoInfer<Row>>,
): Table<Row, Field> {
  const data = checkTable(table, 'setRows')
  const given = new Map(entriesOf(rows, data.field, 'setRows'))
  for (const [key, row] of given) if (isEqual(findRow(data, key), row)) given.delete(key)
  return hidden(putRows(data, given))
}

interface Refetched {
  key: RowKey
  row: RowData
  /** The row that it replaces. Of several with one key, only the last has this. */
  old: RowData | undefined
}

/** The table with exactly these rows, as after a refetch. Each old row that is equal to its new one stays. */
export function replaceRows<Row, Field extends string>(
  table: Table<Row, Field>,
  rows: Iterable<NoInfer<Row>>,
): Table<Row, Field> {
  const data = checkTable(table, 'replaceRows')
  const given = entriesOf(rows, data.field, 'replaceRows').map(([key, row]): Refetched => ({
    key,
    row,
    old: undefined,
  }))
  const sorted = sortByKey(given.slice())
  const olds = rowsOf(data)
  const changes: [RowKey, RowData | undefined][] = []
  for (let oldAt = 0, at = 0; oldAt < olds.length || at < sorted.length;) {
    const oldKey = olds.at(oldAt)?.[data.field] as RowKey | undefined
    const next = sorted.at(at)
    if (next && next.key === oldKey) sorted[at++].old = olds[oldAt++]
    else if (next && (oldKey === undefined || compareKeys(next.key, oldKey) < 0))
      changes.push([next.key, sorted[at++].row])
    else changes.push([olds[oldAt++][data.field] as RowKey, undefined])
  }
  // Rows lie in memory in about the order that they came in, so it is much faster to compare them in that.
  for (const { key, row, old } of given) if (old && !isEqual(old, row)) changes.push([key, row])
  return hidden(putRows(data, changes))
}

/**
 * The table with a patch merged into one row. A missing row changes nothing, and a patch that changes the key throws.
 *
 * @example updateRow(issues, id, ({ votes }) => ({ votes: votes + 1 }))
 */
export function updateRow<Row, Field extends string>(
  table: Table<Row, Field>,
  key: NoInfer<KeyOf<Row, Field>>,
  patch: NoInfer<Partial<Row> | ((row: Row) => Partial<Row>)>,
): Table<Row, Field> {
  const data = checkTable(table, 'updateRow')
  const old = findRow(data, key)
  if (!old) return table
  const changes = typeof patch === 'function' ? patch(old as Row) : patch
  checkPatch(changes, data.field, key)
  const row = { ...old, ...changes }
  return isEqual(old, row) ? table : hidden(putRow(data, key, row))
}

/** The table without the row that has this key. */
export function removeRow<Row, Field extends string>(
  table: Table<Row, Field>,
  key: NoInfer<KeyOf<Row, Field>>,
): Table<Row, Field> {
  const data = checkTable(table, 'removeRow')
  return findRow(data, key) ? hidden(putRow(data, key, undefined)) : table
}
