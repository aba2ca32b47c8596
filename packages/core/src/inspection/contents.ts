import { entriesOf } from '../values/entries.ts'
import { isObject, typeOf, type Dictionary } from '../values/kinds.ts'
import { isTable, type TableData } from '../values/table.ts'
import { itemsOf } from '../values/tree-ranges.ts'

/**
 * What a person sees inside a value, by position, so that a few entries of a big one can be read alone. Beyond the
 * entries of a collection, that is a table's rows, a typed array's numbers and an instance's fields.
 */
export interface Contents {
  size: number
  /** Whether its entries have keys, and not just positions. */
  isKeyed: boolean
  keyAt(this: void, position: number): unknown
  valueAt(this: void, position: number): unknown
}

/** Stands for a field that has a getter. Showing a value must not run the user's code. */
export const GETTER: unique symbol = /* @__PURE__ */ Symbol('getter')

/** Nothing for a primitive. */
export function contentsOf(value: unknown): Contents | undefined {
  if (!isObject(value)) return undefined
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value))
    return listed(value as ArrayLike<unknown>)
  if (isTable(value)) return rowsIn(value)
  const type = typeOf(value)
  if (type === 'Map' || type === 'Set') {
    const { keys, values } = entriesOf(value, type === 'Map' ? 'map' : 'set')
    return keys ? keyed(keys, (position) => values[position]) : listed(values)
  }
  const keys = Object.keys(value)
  return keyed(keys, (position) => {
    const field = (Object.getOwnPropertyDescriptor(value, keys[position]) ?? {}) as Dictionary
    return field.get ? GETTER : field.value
  })
}

const listed = (list: ArrayLike<unknown>): Contents => ({
  size: list.length,
  isKeyed: false,
  keyAt: (position) => position,
  valueAt: (position) => list[position],
})

const keyed = (keys: unknown[], valueAt: Contents['valueAt']): Contents => ({
  size: keys.length,
  isKeyed: true,
  keyAt: (position) => keys[position],
  valueAt,
})

function rowsIn({ root, field, size }: TableData): Contents {
  const valueAt = (position: number): Dictionary => itemsOf(root, position, position + 1)[0]
  return { size, isKeyed: true, keyAt: (position) => valueAt(position)[field], valueAt }
}
