import { isObject } from './kinds.ts'
import { findItem, putItems, sizeOf, type Order, type Tree } from './tree.ts'

/* What a table is, and as much as a path needs to lead through one. The layout is a stored format: see docs/reference/storage-format.md. */

/** What a row is known by: a string or a finite number. */
export type RowKey = string | number

export type Row = Record<string, unknown>

/** The version of the layout. */
const VERSION = 1

/** A table as it lies in the state. Users know it as a `Table`, which hides all but its size. */
export interface TableData {
  '@table': typeof VERSION
  /** The property of each row that holds its key. */
  field: string
  size: number
  root: Tree<Row, RowKey>
}

export const isTable = (value: unknown): value is TableData =>
  isObject(value) && (value as Partial<TableData>)['@table'] === VERSION

export const tableOf = (field: string, root: TableData['root']): TableData => ({
  '@table': VERSION,
  field,
  size: sizeOf(root),
  root,
})

export const isRowKey = (value: unknown): value is RowKey =>
  typeof value === 'string' || Number.isFinite(value)

/** The key of a row, or nothing if it has no valid one. */
export function keyOfRow(row: unknown, field: string): RowKey | undefined {
  const key = isObject(row) ? (row as Row)[field] : undefined
  return isRowKey(key) ? key : undefined
}

/** Numbers come first, then strings by code unit. */
export function compareKeys(a: RowKey, b: RowKey): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1
  return a < b ? -1 : a === b ? 0 : 1
}

/** Each level is 32 times as rare as the one below, so a leaf has 32 rows on average, and a branch as many children. */
const BITS_PER_LEVEL = 5

/** A key's level in the tree, from the leading zeros of its hash: FNV-1a over its code units, with MurmurHash3's last step. */
export function levelOfKey(key: RowKey): number {
  const text = String(key)
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return Math.floor(Math.clz32(hash ^ (hash >>> 16)) / BITS_PER_LEVEL)
}

export const orderByField = (field: string): Order<Row, RowKey> => ({
  keyOf: (row) => row[field] as RowKey,
  compare: compareKeys,
  levelOf: levelOfKey,
})

export const findRow = ({ root, field }: TableData, key: unknown): Row | undefined =>
  isRowKey(key) ? findItem(root, key, orderByField(field)) : undefined

/** A new table with this very row under its key, or with none there. The caller sees to it that the row has that key. */
export const putRow = ({ root, field }: TableData, key: RowKey, row: Row | undefined): TableData =>
  tableOf(field, putItems(root, [{ key, item: row }], orderByField(field)))
