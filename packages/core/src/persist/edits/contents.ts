import { isObject, setOwn, type Dictionary } from '../../values/kinds.ts'
import type { Contents, Kind } from './edit.ts'

/** Finding an array's named properties takes a pass that is too slow for longer arrays than this. */
const LONGEST_WITH_NAMES = 10_000

/** The name of a built-in type, in whatever realm the value was made. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Nothing for a value that is only ever stored whole, as an array with holes or named properties is. */
export function kindOf(value: unknown): Kind | undefined {
  if (Array.isArray(value)) return isRegular(value) ? 'array' : undefined
  const tag = isObject(value) && tagOf(value)
  return tag === 'Object' ? 'object' : tag === 'Map' ? 'map' : tag === 'Set' ? 'set' : undefined
}

function isRegular(array: unknown[]): boolean {
  // Of the two searches, only `includes` takes a hole for `undefined`.
  if (array.includes(undefined) && array.findIndex((_, at) => !(at in array)) >= 0) return false
  return array.length > LONGEST_WITH_NAMES || Object.values(array).length === array.length
}

/** The values of an array are that array itself. */
export function contentsOf(collection: unknown, kind: Kind): Contents {
  if (kind === 'array') return { values: collection as unknown[] }
  if (kind === 'set') return { values: [...(collection as Set<unknown>)] }
  if (kind === 'map') {
    const map = collection as Map<unknown, unknown>
    return { keys: [...map.keys()], values: [...map.values()] }
  }
  const keys = Object.keys(collection as object)
  // Integer keys come first. Their values are listed quickly, and others are quicker to look up.
  const hasIntegers = keys.length > 100 && keys[0] === String(Number(keys[0]))
  const record = collection as Dictionary
  return { keys, values: hasIntegers ? Object.values(record) : keys.map((key) => record[key]) }
}

export function collectionOf({ keys = [], values }: Contents, kind: Kind): object {
  if (kind === 'array') return values
  if (kind === 'set') return new Set(values)
  if (kind === 'map') return new Map(keys.map((key, at) => [key, values[at]]))
  const object = {}
  keys.forEach((key, at) => setOwn(object, key as string, values[at]))
  return object
}

/** The bytes of an ArrayBuffer or of a view of one, not copied. A buffer that was transferred away has none. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  const isView = ArrayBuffer.isView(value)
  const buffer = (isView ? value.buffer : value) as ArrayBuffer
  if (tagOf(buffer) !== 'ArrayBuffer' || !buffer.byteLength) return undefined
  return isView ? new Uint8Array(buffer, value.byteOffset, value.byteLength) : new Uint8Array(buffer)
}

/** `Object.is`, with a first test that engines compile to one instruction. */
export const isSame = (a: unknown, b: unknown): boolean => (a === b && a !== 0) || Object.is(a, b)
