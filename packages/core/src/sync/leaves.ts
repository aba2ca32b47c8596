import { isObject, isPlainPrimitive, typeOf } from '../values/kinds.ts'

/* A leaf is any value that has no contents to compare: a primitive, a Date, a typed array, a class instance. */

export const BYTES_PER_WEIGHT = 512
/** The bytes of a bigger buffer are not compared. */
const LARGEST_PRINTED = 4096

/** Throws if the value cannot be cloned. */
export function weighPrimitive(value: unknown): number {
  if (typeof value === 'string') return 1 + (value.length >> 6)
  if (typeof value !== 'number' && !isPlainPrimitive(value)) structuredClone(value)
  return 1
}

/**
 * Whether the page's copy of `old` can stand for `leaf`. Leaves are not frozen, so `old` may have changed since
 * it crossed: what counts is what it held then.
 */
export function standsFor(old: unknown, leaf: object): boolean {
  const print = notePrint(leaf)
  return print !== undefined && isObject(old) && Object.is(Printed.read(old), print)
}

/** Gives the print of a leaf that may be about to cross, if it has one, and keeps that for `standsFor`. */
export function notePrint(leaf: object): Print | undefined {
  const print = printOf(leaf)
  if (print === undefined) return undefined
  const earlier = Printed.read(leaf)
  if (earlier === undefined) Printed.write(leaf, print)
  else if (!Object.is(earlier, print)) Printed.write(leaf, null)
  return print
}

export const isDate = (value: object): value is Date => value instanceof Date || typeOf(value) === 'Date'

/** All that a small leaf holds. */
type Print = string | number

function printOf(leaf: object): Print | undefined {
  if (!ArrayBuffer.isView(leaf)) {
    if (isDate(leaf)) return leaf.getTime()
    return typeOf(leaf) === 'RegExp' ? `${leaf as RegExp}` : undefined
  }
  const { buffer } = leaf
  if (buffer.byteLength > LARGEST_PRINTED) return undefined
  const bytes = String.fromCharCode.apply(undefined, new Uint8Array(buffer) as unknown as number[])
  return `${(leaf as Uint8Array)[Symbol.toStringTag]} ${leaf.byteOffset} ${leaf.byteLength} ${bytes}`
}

/** A constructor that returns an object has a subclass put its fields on that. */
const Given = function (object: object): object {
  return object
} as unknown as new (object: object) => object

/**
 * What each leaf held when it crossed, or `null` if it has since been seen with something else. That lies in a private
 * field, which no other code and no clone can see. A WeakMap with an entry for each Date would double the cost of a load.
 */
class Printed extends Given {
  /** For frozen leaves, which an engine may refuse a new field. */
  static readonly #others = new WeakMap<object, Print | null>()
  #print: Print | null

  private constructor(leaf: object, print: Print | null) {
    super(leaf)
    this.#print = print
  }

  static read(leaf: object): Print | null | undefined {
    return #print in leaf ? leaf.#print : Printed.#others.get(leaf)
  }

  static write(leaf: object, print: Print | null): void {
    if (#print in leaf) leaf.#print = print
    else if (Object.isExtensible(leaf)) void new Printed(leaf, print)
    else Printed.#others.set(leaf, print)
  }
}
