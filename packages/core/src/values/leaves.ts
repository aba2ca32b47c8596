import { isPlainObject, typeOf, type Dictionary } from './kinds.ts'

/** The bytes of an ArrayBuffer or of a view of one, not copied. A buffer that was transferred away has none. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  const isView = ArrayBuffer.isView(value)
  const buffer = (isView ? value.buffer : value) as ArrayBuffer
  if (typeOf(buffer) !== 'ArrayBuffer') return undefined
  if (!buffer.byteLength) return new Uint8Array()
  return isView ? new Uint8Array(buffer, value.byteOffset, value.byteLength) : new Uint8Array(buffer)
}

/**
 * What an object that is no collection holds, as a list, and as far as a clone would keep it. Nothing for one whose
 * data cannot be read at once, such as a Blob.
 */
export function partsOf(leaf: object): ArrayLike<unknown> | undefined {
  switch (typeOf(leaf)) {
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return [leaf.valueOf()]
    case 'RegExp':
      return [(leaf as RegExp).toString()]
    case 'Error': {
      const { name, message, cause } = leaf as Error
      return [name, message, cause, ...fieldsOf(leaf)]
    }
    case 'Map':
    case 'Set':
      return [...(leaf as Iterable<unknown>), ...fieldsOf(leaf)]
    case 'Object':
      return fieldsOf(leaf)
    default:
      return bytesOf(leaf)
  }
}

const fieldsOf = (instance: object): unknown[] => Object.entries(instance).flat()

/**
 * In a class's source: a private field, or `this` passed to a function, which is how a compiler spells one. No other
 * test can tell that an instance has private fields.
 */
const HIDES_DATA = /\.#|\(\s*this\s*[,)]/
const hidesByPrototype = /* @__PURE__ */ new WeakMap<object, boolean>()

/** Whether an instance may hold more than its parts show. Then it can be neither copied nor compared. */
export const hidesData = (instance: object): boolean =>
  classHidesData(Object.getPrototypeOf(instance) as object) ||
  // A function among its fields is usually bound to it.
  (typeOf(instance) === 'Object' && Object.values(instance).some((field) => typeof field === 'function'))

function classHidesData(prototype: object | null): boolean {
  if (!prototype) return false
  let hides = hidesByPrototype.get(prototype)
  if (hides === undefined) {
    const { constructor } = prototype as Dictionary
    const source = typeof constructor === 'function' ? Function.prototype.toString.call(constructor) : ''
    hides = HIDES_DATA.test(source)
    if (!isPlainObject(prototype)) hides ||= classHidesData(Object.getPrototypeOf(prototype) as object)
    hidesByPrototype.set(prototype, hides)
  }
  return hides
}
