export type Dictionary = Record<string, unknown>

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

/** True for what can be cloned without a look inside. */
export const isPlainPrimitive = (value: unknown): boolean =>
  !isObject(value) && !isFunction(value) && typeof value !== 'symbol'

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as Dictionary | undefined)?.then)

/** True for object literals of any realm and for objects without a prototype. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/** Assigns an own property, even one named `__proto__`. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  } else (target as Dictionary)[key] = value
}

export function ignore(): void {}

/** The built-in type of a value, such as `'Map'`. Unlike `instanceof`, this holds for a value of another realm. */
export const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)
