/** What a value consists of once it is cloned, or nothing if it can only be compared by identity. */
function partsOf(value: object): unknown[] | undefined {
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof RegExp) return [String(value)]
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)]
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)]
  if (Object.prototype.toString.call(value) === '[object Object]') return Object.entries(value).flat()
  return undefined
}

/** Whether two values would reach the worker as the same data. `compared` ends the walk at a cycle. */
export function sameData(a: unknown, b: unknown, compared = new Map<object, object>()): boolean {
  if (Object.is(a, b)) return true
  // No function can cross, so one fails like another. Telling them apart would retry on every render.
  if (typeof a === 'function') return typeof b === 'function'
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  if (compared.get(a) === b) return true
  compared.set(a, b)

  const left = partsOf(a)
  const right = partsOf(b)
  if (!left || left.length !== right?.length) return false
  return left.every((part, index) => sameData(part, right[index], compared))
}
