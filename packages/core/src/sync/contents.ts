import { isPlainObject, type Dictionary } from '../common/values.ts'
import { LIST, MAP, OBJECT, SET, SPARSE, type Kind } from './steps.ts'

/** Any collection, seen as a list of values and, unless it is a list or a Set, a list of keys. */
export interface Contents {
  kind: Kind
  keys?: unknown[]
  values: unknown[]
  /** Of an array with holes or named properties. */
  length?: number
  lookup?: Lookup
}

/** How often a collection's values were searched, and their positions once that was often. */
export interface Lookup {
  scans: number
  index?: Map<unknown, number>
}

/** Listing a collection of this size takes long enough to keep the result. State never changes in place. */
export const BIG = 1000
const kept = /* @__PURE__ */ new WeakMap<object, Contents>()
/** For arrays without holes. An entry that held the array itself would let it outlive every quick garbage collection. */
const keptLists = /* @__PURE__ */ new WeakMap<object, Lookup>()

/** Finding an array's named properties takes a pass that is too slow for longer arrays than this. */
const LONGEST_WITH_NAMES = 10_000

/** Opens a plain object, an array, a Map or a Set. Anything else is a leaf, and has no contents. */
export function contentsOf(value: unknown, keep: boolean): Contents | undefined {
  const key = value as object
  const lookup = keptLists.get(key)
  if (lookup) return { kind: LIST, values: value as unknown[], lookup }
  const contents = kept.get(key) ?? list(value)
  if (keep && contents && contents.values.length > BIG) {
    if (contents.kind === LIST) keptLists.set(key, (contents.lookup = { scans: 0 }))
    else kept.set(key, contents)
  }
  return contents
}

/** Whether this is a big object, Map or Set that has been listed. */
export const isBig = (value: unknown): boolean => kept.has(value as object)

function list(value: unknown): Contents | undefined {
  if (Array.isArray(value))
    return isRegular(value)
      ? { kind: LIST, values: value }
      : { ...listKeys(SPARSE, value), length: value.length }
  if (isPlainObject(value)) return listKeys(OBJECT, value)
  const Type: unknown = (value as object | undefined)?.constructor
  const collection = value as Map<unknown, unknown>
  if (Type === Map) return { kind: MAP, keys: [...collection.keys()], values: [...collection.values()] }
  if (Type === Set) return { kind: SET, values: [...collection] }
  return undefined
}

function listKeys(kind: Kind, value: object): Contents {
  const keys = Object.keys(value)
  return { kind, keys, values: keys.map((key) => (value as Dictionary)[key]) }
}

function isRegular(array: unknown[]): boolean {
  // Of the two searches, only `includes` takes a hole for `undefined`.
  if (array.includes(undefined) && array.findIndex((_, at) => !(at in array)) >= 0) return false
  return array.length > LONGEST_WITH_NAMES || Object.values(array).length === array.length
}

/** Whether the values are properties, which the page can reach one by one without listing them all. */
export const hasNames = (contents: Contents): contents is Contents & { keys: string[] } =>
  contents.kind === OBJECT || contents.kind === SPARSE

/** Returns a lookup of each key's position among `oldKeys`, or -1. It is fastest on keys in their old order. */
export function positionsIn(oldKeys: unknown[] = []): (key: unknown) => number {
  let expected = 0
  let index: Map<unknown, number> | undefined
  return (key) => {
    if (expected < oldKeys.length && oldKeys[expected] === key) return expected++
    if (!oldKeys.length) return -1
    const position = (index ??= new Map(oldKeys.map((oldKey, at) => [oldKey, at]))).get(key) ?? -1
    if (position >= 0) expected = position + 1
    return position
  }
}
