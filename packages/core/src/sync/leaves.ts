import { inspect } from '../common/inspect.ts'
import { isPlainPrimitive } from '../common/values.ts'

/*
 * A leaf crosses whole: a primitive, a Date, a typed array, a class instance. Its weight estimates what it costs
 * the page, in units of about one short field.
 */

/** Throws if the value cannot be cloned. */
export function weighPrimitive(value: unknown): number {
  if (typeof value === 'string') return 1 + (value.length >> 6)
  if (!isPlainPrimitive(value)) structuredClone(value)
  return 1
}

/** Throws if the value cannot be cloned. */
export function weighLeaf(leaf: object): number {
  if (leaf instanceof Date) return 1
  if ((leaf instanceof ArrayBuffer || ArrayBuffer.isView(leaf)) && leaf.byteLength) {
    return 1 + leaf.byteLength / 512
  }
  const { size } = inspect(leaf)
  structuredClone(leaf)
  return size * 8
}

/** What each leaf held when it crossed, or `undefined` if it has since been seen with something else. */
const prints = /* @__PURE__ */ new WeakMap<object, string | undefined>()
const LONGEST_PRINTED = 4096

/**
 * Whether the page's copy of `old` can stand for `leaf`. Leaves are not frozen, so `old` may have changed since
 * it crossed: what counts is what it held then.
 */
export function standsFor(old: unknown, leaf: object): boolean {
  const print = printOf(leaf)
  if (!print) return false
  prints.set(leaf, !prints.has(leaf) || prints.get(leaf) === print ? print : undefined)
  return prints.get(old as object) === print
}

function printOf(leaf: object): string | undefined {
  if (leaf instanceof Date) return `${leaf.getTime()}`
  if (leaf instanceof RegExp) return `${leaf}`
  if (!ArrayBuffer.isView(leaf) || leaf.buffer.byteLength > LONGEST_PRINTED) return undefined
  return [leaf.constructor.name, leaf.byteOffset, leaf.byteLength, new Uint8Array(leaf.buffer)].join()
}
