const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** What a value consists of once it is cloned, or nothing if it can only be compared by identity. */
function partsOf(value: object): unknown[] | undefined {
  const kind = kindOf(value)
  if (kind === 'Object') return Object.entries(value).flat()
  if (kind === 'Array' || kind === 'Map' || kind === 'Set') return [...(value as Iterable<unknown>)]
  if (kind === 'ArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)]
  if (ArrayBuffer.isView(value)) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]
  if (kind === 'RegExp' || kind === 'Error') return [(value as RegExp | Error).toString()]
  if (/^(Date|Number|String|Boolean|BigInt)$/.test(kind)) return [value.valueOf()]
  try {
    const clone = structuredClone(value)
    return kindOf(clone) === 'Object' ? partsOf(clone) : undefined
  } catch {
    return []
  }
}

/**
 * Whether two values would reach the worker as the same data. Values of one kind that cannot cross are the same too:
 * one fails like another, and telling them apart would retry on every render. `compared` ends the walk at a cycle.
 */
export function sameData(a: unknown, b: unknown, compared = new Map<object, object>()): boolean {
  if (Object.is(a, b)) return true
  if (typeof a === 'function' || typeof a === 'symbol') return typeof a === typeof b
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  if (compared.get(a) === b) return true
  compared.set(a, b)

  const left = partsOf(a)
  const right = partsOf(b)
  if (!left || left.length !== right?.length) return false
  return left.every((part, index) => sameData(part, right[index], compared))
}
