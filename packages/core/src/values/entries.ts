import { setOwn, type Dictionary, type Kind } from './kinds.ts'

/** What a collection holds, in its order. An array and a Set have values alone. */
export interface Entries {
  keys?: unknown[]
  values: unknown[]
  /** Of a sparse array. */
  length?: number
}

/** `kind` is what `kindOf` gave. The values of an array are that array itself, so do not change them. */
export function entriesOf(collection: unknown, kind: Kind): Entries {
  switch (kind) {
    case 'array':
      return { values: collection as unknown[] }
    case 'set':
      return { values: [...(collection as Set<unknown>)] }
    case 'map': {
      const map = collection as Map<unknown, unknown>
      return { keys: [...map.keys()], values: [...map.values()] }
    }
    case 'sparse':
      return { ...propertiesOf(collection as Dictionary), length: (collection as unknown[]).length }
    case 'object':
      return propertiesOf(collection as Dictionary)
  }
}

/** `Object.values` is the faster way to list an object with fewer keys than this, and many times slower past it. */
const SLOW_VALUES_FROM = 20

function propertiesOf(record: Dictionary): Entries {
  const keys = Object.keys(record)
  const isFast = keys.length < SLOW_VALUES_FROM || isIndex(keys.at(-1))
  return { keys, values: isFast ? Object.values(record) : keys.map((key) => record[key]) }
}

/** An object lists such keys first and in numeric order, and the engine stores them as it does an array's. */
export const isIndex = (key: unknown): boolean => /^(0|[1-9]\d{0,8})$/.test(key as string)

/** The reverse of `entriesOf`. */
export function collectionOf({ keys = [], values, length }: Entries, kind: Kind): object {
  if (kind === 'array') return values
  if (kind === 'set') return new Set(values)
  if (kind === 'map') return new Map(keys.map((key, at) => [key, values[at]]))
  const record = kind === 'sparse' ? Object.assign([], { length }) : {}
  keys.forEach((key, at) => setOwn(record, key as string, values[at]))
  return record
}
