import { entriesOf } from './entries.ts'
import { isObject, kindOf, typeOf } from './kinds.ts'
import { partsOf } from './leaves.ts'

/** A Blob equals only itself, so each gets a number. */
const blobNumbers = /* @__PURE__ */ new WeakMap<object, number>()
let blobs = 0

/** Below this depth, a value is only said to be there. */
const DEEPEST = 100

/** A text that equal values share and others hardly ever do, by which to find a value among many. */
export function fingerprint(value: unknown, ancestors: object[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function' || typeof value === 'symbol') return typeof value
  if (!isObject(value)) return `${value as bigint}${typeof value === 'bigint' ? 'n' : ''}`
  if (ancestors.length > DEEPEST || ancestors.includes(value)) return '…'
  if (value instanceof Blob) {
    if (!blobNumbers.has(value)) blobNumbers.set(value, ++blobs)
    return `Blob ${blobNumbers.get(value)}`
  }

  const within = [...ancestors, value]
  const print = (parts: ArrayLike<unknown> = []): string =>
    Array.from(parts, (part) => fingerprint(part, within)).join()
  try {
    const kind = kindOf(value)
    if (!kind) return `${typeOf(value)}(${print(partsOf(value))})`
    const { keys, values } = entriesOf(value, kind)
    return `${kind}(${print(keys)};${print(values)})`
  } catch {
    // A getter or a revoked Proxy threw. Whoever sends the value meets that too, and can say where.
    return 'unreadable'
  }
}
