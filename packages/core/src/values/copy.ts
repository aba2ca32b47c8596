import { isObject, isPlainObject, setOwn, typeOf, type Dictionary } from './kinds.ts'
import { hidesData } from './leaves.ts'

/**
 * A copy that shares nothing mutable with its original, and that has the same cycles and classes. It does share what
 * cannot be copied: functions, instances with private fields, and the platform's objects that no clone can make.
 */
export function copy<Value>(root: Value): Value {
  return copyGraph(root, (value, copyOf) => {
    if (!isPlainObject(value) && hidesData(value)) return undefined
    const shell = emptyLike(value) ?? copyBuiltIn(value, copyOf)
    const prototype = Object.getPrototypeOf(value) as object | null
    return shell && Object.getPrototypeOf(shell) !== prototype
      ? Object.setPrototypeOf(shell, prototype)
      : shell
  })
}

/**
 * Makes of objects, arrays, Maps and Sets the plain data that a clone would, but by reading them, which leaves any
 * Proxy behind. It shares all else. What `standIn` gives for an object takes its place, and is not looked into.
 */
export const plainCopy = <Value>(root: Value, standIn?: StandIn): Value => copyGraph(root, emptyLike, standIn)

type StandIn = (value: object) => object | undefined

type CopyOf = <Value>(value: Value) => Value

/** `shellFor` gives the new object for the walk to fill, or nothing for a value that is to be shared. */
function copyGraph<Value>(
  root: Value,
  shellFor: (value: object, copyOf: CopyOf) => object | undefined,
  standIn?: StandIn,
): Value {
  const copies = new Map<object, object>()

  const copyOf: CopyOf = (value) => {
    if (!isObject(value)) return value
    const other = standIn?.(value)
    if (other) return other as typeof value
    const shell = copies.get(value) ?? shellFor(value, copyOf)
    if (shell) copies.set(value, shell)
    return (shell ?? value) as typeof value
  }

  const result = copyOf(root)
  // A loop over a Map also comes to the entries that are added meanwhile, so no depth needs more stack.
  for (const [value, shell] of copies) fill(shell, value, copyOf)
  return result
}

function emptyLike(value: object): object | undefined {
  if (Array.isArray(value)) return Object.assign([], { length: value.length })
  const type = isPlainObject(value) ? 'Object' : typeOf(value)
  return type === 'Object' ? {} : type === 'Map' ? new Map() : type === 'Set' ? new Set() : undefined
}

/** The platform's values that never change. */
const IMMUTABLE = /^(Blob|File|CryptoKey|ImageBitmap|FileSystem\w+Handle|SharedArrayBuffer)$/

function copyBuiltIn(value: object, copyOf: CopyOf): object | undefined {
  const type = typeOf(value)
  if (type === 'Date') return new Date(+value)
  if (IMMUTABLE.test(type)) return undefined
  try {
    if (ArrayBuffer.isView(value)) {
      // Views of one buffer stay views of one buffer.
      const View = (globalThis as Dictionary)[type] as typeof DataView
      const {
        buffer,
        byteOffset,
        byteLength,
        length = byteLength,
      } = value as ArrayBufferView & { length?: number }
      return new View(copyOf(buffer), byteOffset, length)
    }
    const clone = structuredClone(value)
    return typeOf(clone) === type ? clone : undefined
  } catch {
    return undefined
  }
}

function fill(shell: object, value: object, copyOf: CopyOf): void {
  const type = Array.isArray(value) || isPlainObject(value) ? 'Object' : typeOf(value)
  // A subclass's own `set` or `add` may need fields that the shell has yet to get.
  if (type === 'Map') {
    for (const [key, child] of value as Map<unknown, unknown>)
      Map.prototype.set.call(shell, copyOf(key), copyOf(child))
  } else if (type === 'Set') {
    for (const child of value as Set<unknown>) Set.prototype.add.call(shell, copyOf(child))
  }
  // Of a Map or a Set, only an instance of a subclass has fields.
  const isSubclass = (type === 'Map' || type === 'Set') && !isPlainObject(Object.getPrototypeOf(shell))
  if (type !== 'Object' && type !== 'Error' && !isSubclass) return
  for (const key of Object.keys(value)) setOwn(shell, key, copyOf((value as Dictionary)[key]))
}
