export { removeRow, replaceRows, setRow, setRows, table, updateRow } from './table/write.ts'
export { changedRows, getRow, listRows } from './table/read.ts'
export type { Table } from './values/table-types.ts'
