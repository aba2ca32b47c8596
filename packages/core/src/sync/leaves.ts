import { isPlainPrimitive, typeOf } from '../values/kinds.ts'

/* A leaf is any value that has no contents to compare: a primitive, a Date, a typed array, a class instance. */

/** Throws if the value cannot be cloned. */
export function weighPrimitive(value: unknown): number {
  if (typeof value === 'string') return 1 + (value.length >> 6)
  if (typeof value !== 'number' && !isPlainPrimitive(value)) structuredClone(value)
  return 1
}

type Print = string | number

/** What each leaf held when it crossed, or `undefined` if it has since been seen with something else. */
const prints = /* @__PURE__ */ new WeakMap<object, Print | undefined>()
const LONGEST_PRINTED = 4096

/**
 * Whether the page's copy of `old` can stand for `leaf`. Leaves are not frozen, so `old` may have changed since
 * it crossed: what counts is what it held then.
 */
export function standsFor(old: unknown, leaf: object): boolean {
  const print = printOf(leaf)
  if (print === undefined) return false
  if (!prints.has(leaf)) prints.set(leaf, print)
  else if (!Object.is(prints.get(leaf), print)) prints.set(leaf, undefined)
  return Object.is(prints.get(old as object), print)
}

export const isDate = (value: object): value is Date => value instanceof Date || typeOf(value) === 'Date'

function printOf(leaf: object): Print | undefined {
  if (isDate(leaf)) return leaf.getTime()
  if (!ArrayBuffer.isView(leaf)) return typeOf(leaf) === 'RegExp' ? `${leaf as RegExp}` : undefined
  if (leaf.buffer.byteLength > LONGEST_PRINTED) return undefined
  const bytes = String.fromCharCode.apply(undefined, new Uint8Array(leaf.buffer) as unknown as number[])
  return `${typeOf(leaf)} ${leaf.byteOffset} ${leaf.byteLength} ${bytes}`
}
