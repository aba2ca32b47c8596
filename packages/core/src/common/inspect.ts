import { isObject, isPlainPrimitive, typeOf, type Dictionary } from '../values/kinds.ts'
import { printPath } from '../values/paths.ts'
import { storeError } from './errors.ts'

export const MAX_DEPTH = 1000

/**
 * Walks a value that is about to cross threads, and returns every object in it.
 *
 * Throws `TOO_DEEP` or `NOT_CLONEABLE` with the path to the fault, in a sentence that `subject` begins. Only a
 * `trial` clone exposes faults other than functions and symbols. That is slow, so `probe` asks for it.
 */
export function inspect(
  root: unknown,
  subject?: string,
  probe?: boolean,
  trial: (value: unknown) => unknown = structuredClone,
): Set<object> {
  const reached = new Set<object>()
  const path: unknown[] = []

  /** Without the `type` of what cannot be cloned, the fault is the depth. */
  function refuse(type?: string): never {
    const place = printPath(path).slice(0, 200)
    throw type
      ? storeError(
          'NOT_CLONEABLE',
          `${subject} a ${type} at ${place}. That cannot cross threads. Use plain data there.`,
        )
      : storeError(
          'TOO_DEEP',
          `${subject} a value too deep at ${place}. That cannot cross threads. Flatten it.`,
        )
  }

  function visitChild(child: unknown, key: unknown): void {
    if (isPlainPrimitive(child)) return
    path.push(key)
    visit(child)
    path.pop()
  }

  function visit(value: unknown): void {
    if (!isObject(value)) refuse(typeof value)
    if (reached.has(value)) return
    reached.add(value)
    if (path.length > MAX_DEPTH) refuse()
    let type = 'Proxy'
    try {
      type = typeOf(value)
    } catch {
      // Only a revoked Proxy throws here, such as a draft that Immer has finished with.
      refuse(type)
    }
    const isRecord = type === 'Object' || type === 'Array'
    if (isRecord) for (const key of Object.keys(value)) visitChild((value as Dictionary)[key], key)
    else if (type === 'Map' || type === 'Set') {
      for (const [key, child] of (value as Map<unknown, unknown>).entries()) {
        visitChild(key, 'key')
        visitChild(child, isObject(key) ? 'value' : key)
      }
    }
    try {
      if (probe) trial(value)
    } catch (error) {
      // A clone of nested Maps runs out of stack well within the limit.
      refuse((error as Error).name === 'RangeError' ? undefined : isRecord ? 'Proxy' : type)
    }
  }

  if (!isPlainPrimitive(root)) visit(root)
  return reached
}
