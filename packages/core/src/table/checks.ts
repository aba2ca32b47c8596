import { isObject, typeOf } from '../values/kinds.ts'
import { isTable, keyOfRow, type RowKey, type TableData } from '../values/table.ts'

/* Each check names `caller`, the public function that was given the value. */

/** A value, as an error's message names it. */
export const show = (value: unknown): string =>
  isObject(value) || typeof value === 'function'
    ? `a value of type ${typeOf(value)}`
    : typeof value === 'string'
      ? JSON.stringify(value)
      : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`

export function checkTable(table: unknown, caller: string): TableData {
  if (isTable(table)) return table
  const remedy =
    isObject(table) && '@table' in table
      ? 'A newer release of sidesaga made this table, so update sidesaga.'
      : "Make one with table('id', rows). Stored data of another shape needs a migrate."
  throw new TypeError(`${caller} needs a table, but was given ${show(table)}. ${remedy}`)
}

/** Gives the row's key. `index` is the row's place among several. */
export function checkRow(row: unknown, field: string, caller: string, index?: number): RowKey {
  const key = keyOfRow(row, field)
  if (key !== undefined) return key
  const fault = isObject(row)
    ? `a row whose "${field}" is ${show((row as Record<string, unknown>)[field])}`
    : `${show(row)} as a row`
  const place = index === undefined ? '' : `, at index ${index}`
  throw new TypeError(
    `${caller} was given ${fault}${place}. Each row must be an object whose "${field}" is a string or a finite number.`,
  )
}

export function checkRows<Row>(rows: Iterable<Row>, caller: string): Row[] {
  if (isObject(rows) && Symbol.iterator in rows) return Array.from(rows)
  const remedy = isTable(rows) ? 'Pass listRows(table).' : 'For an object by id, pass its Object.values.'
  throw new TypeError(`${caller} needs an array of rows, but was given ${show(rows)}. ${remedy}`)
}

export function checkField(field: unknown): void {
  if (typeof field === 'string') return
  throw new TypeError(
    `table needs the name of the key field, as in table('id'), but was given ${show(field)}.`,
  )
}

export function checkPatch(patch: unknown, field: string, key: RowKey): void {
  if (patch !== undefined && !isObject(patch)) {
    throw new TypeError(
      `updateRow needs an object as the patch of row ${show(key)}, but was given ${show(patch)}.`,
    )
  }
  if (!patch || !Object.hasOwn(patch, field) || keyOfRow(patch, field) === key) return
  throw new TypeError(
    `updateRow cannot change the "${field}" of row ${show(key)}, since that is its key. Use removeRow and setRow.`,
  )
}
