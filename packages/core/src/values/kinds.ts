/*
 * A value is a collection, which has entries, or a leaf, which changes only as a whole: a primitive, a Date, a typed
 * array, an instance of a class. Every test here also holds for a value of another realm.
 */

export type Dictionary = Record<string, unknown>

/** The kinds of collection. An array with holes or named properties is `'sparse'`, and has keys as an object does. */
export type Kind = 'array' | 'sparse' | 'object' | 'map' | 'set'

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** True for what can be cloned without a look inside. */
export const isPlainPrimitive = (value: unknown): boolean =>
  !isObject(value) && typeof value !== 'function' && typeof value !== 'symbol'

/** True for object literals, and for objects without a prototype. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/** The built-in type of a value, such as `'Map'` or `'Blob'`. An instance of an ordinary class is an `'Object'`. */
export const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Nothing for a leaf. An instance of a subclass of Map or Set is a leaf. This takes a pass through an array. */
export function kindOf(value: unknown): Kind | undefined {
  if (!isObject(value)) return undefined
  if (Array.isArray(value)) return isRegular(value) ? 'array' : 'sparse'
  if (isPlainObject(value)) return 'object'
  if (!('size' in value) || !isPlainObject(Object.getPrototypeOf(value))) return undefined
  const type = typeOf(value)
  return type === 'Map' ? 'map' : type === 'Set' ? 'set' : undefined
}

/** Finding an array's named properties takes a pass that is too slow for longer arrays than this. */
const LONGEST_WITH_NAMES = 10_000

/** Whether an array has neither holes nor named properties. */
export function isRegular(array: unknown[]): boolean {
  const { length } = array
  // Of the two searches, only `includes` takes a hole for `undefined`.
  if (array.includes(undefined) && array.findIndex((_, at) => !(at in array)) >= 0) return false
  // Listing the values is many times faster than listing the keys, which makes a string of each.
  return length > LONGEST_WITH_NAMES || Object.values(array).length === length
}

/** Assigns an own property, even one named `__proto__`. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  } else (target as Dictionary)[key] = value
}
