import { isPlainObject, typeOf, type Dictionary } from '../values/kinds.ts'
import { LIST, MAP, OBJECT, SET, SPARSE, type Kind } from './steps.ts'

/** Any collection, seen as a list of values and, unless it is a list or a Set, a list of keys. */
export interface Contents {
  kind: Kind
  keys: unknown[] | undefined
  values: unknown[]
  /** Of an array with holes or named properties. */
  length?: number
}

/** Listing a collection of more than this size takes long enough to keep the result. State never changes in place. */
export const BIG = 1000
/** An array without holes has `true`. An entry that held the array itself would let it outlive every quick garbage collection. */
const kept = /* @__PURE__ */ new WeakMap<object, Contents | true>()

/** Finding an array's named properties takes a pass that is too slow for longer arrays than this. */
const LONGEST_WITH_NAMES = 10_000

/** Lists a plain object, an array, a Map or a Set. Anything else is a leaf, and has no contents. */
export function contentsOf(value: object, keep?: boolean, like?: Contents): Contents | undefined {
  const known = kept.get(value)
  if (known) return known === true ? asList(value as unknown[]) : known
  const contents = list(value, like)
  if (keep && contents && contents.values.length > BIG) kept.set(value, contents.kind === LIST || contents)
  return contents
}

/** Whether this is known to be a big collection. */
export const isBig = (value: object): boolean => (Array.isArray(value) ? value.length > BIG : kept.has(value))

export const asList = (values: unknown[]): Contents => ({ kind: LIST, keys: undefined, values })

function list(value: object, like?: Contents): Contents | undefined {
  if (Array.isArray(value))
    return isRegular(value) ? asList(value) : { ...listProperties(SPARSE, value), length: value.length }
  if (isPlainObject(value))
    return listLike(value, like?.kind === OBJECT ? like.keys : undefined) ?? listProperties(OBJECT, value)
  const type = collectionType(value)
  const collection = value as Map<unknown, unknown>
  if (type === 'Map') return { kind: MAP, keys: [...collection.keys()], values: [...collection.values()] }
  return type && { kind: SET, keys: undefined, values: [...collection] }
}

/** Listing a big object's integer keys makes a string of each, and takes far longer than to see that they are the old ones. */
function listLike(value: object, keys: unknown[] = []): Contents | undefined {
  const values = keys.length > BIG && isIndex(keys.at(-1)) && Object.values(value)
  const isAlike = values && values.length === keys.length && keys.every((key) => (key as string) in value)
  return isAlike ? { kind: OBJECT, keys, values } : undefined
}

/** Whether this is a Map or a Set of any realm, and not an instance of a subclass. */
export function collectionType(value: object): 'Map' | 'Set' | undefined {
  if (!('size' in value) || !isPlainObject(Object.getPrototypeOf(value))) return undefined
  const type = typeOf(value)
  return type === 'Map' || type === 'Set' ? type : undefined
}

/** `Object.values` is the faster way to list an object with fewer keys than this, and many times slower past it. */
const SLOW_VALUES_FROM = 20

function listProperties(kind: Kind, value: object): Contents {
  const keys = Object.keys(value)
  const isFast = keys.length < SLOW_VALUES_FROM || isIndex(keys.at(-1))
  return { kind, keys, values: isFast ? Object.values(value) : keys.map((key) => (value as Dictionary)[key]) }
}

/** An object lists such keys first and in numeric order, and the engine stores them as it does an array's. */
export const isIndex = (key: unknown): boolean => /^(0|[1-9]\d{0,8})$/.test(key as string)

/** Whether an array has neither holes nor named properties. */
export function isRegular(array: unknown[]): boolean {
  const { length } = array
  // A hole counts as `undefined` here.
  if (length > LONGEST_WITH_NAMES && !array.includes(undefined)) return true
  // Any named property comes last.
  const keys = Object.keys(array)
  return keys.length === length && (!length || keys[length - 1] === String(length - 1))
}

/** Whether the values are properties, which the page can reach one by one without listing them all. */
export const hasNames = (contents: Contents): contents is Contents & { keys: string[] } =>
  contents.kind === OBJECT || contents.kind === SPARSE
