import type { RowKey } from './table.ts'

declare const types: unique symbol

/** The fields of a row that can be its key. */
export type KeyField<Row> = {
  [Field in keyof Row & string]: Row[Field] extends RowKey ? Field : never
}[keyof Row & string]

/**
 * Rows by a key, as immutable plain data. Read and change it with the functions of `sidesaga/table`. `Field` names the
 * field that holds the key. Without it, a key may have the type of any field that could.
 */
export interface Table<Row, Field extends string = string> {
  /** How many rows it has. */
  readonly size: number
  /** Exists only in the type. As a method's parameter, `Field` lets a table that names it and one that does not stand for each other. */
  readonly [types]: { readonly row: Row; field(field: Field): void }
}

/** The type of a table's keys. */
export type KeyOf<Row, Field extends string> = string extends Field
  ? [KeyField<Row>] extends [never]
    ? RowKey
    : Row[KeyField<Row>] & RowKey
  : Row[Field & keyof Row] & RowKey
