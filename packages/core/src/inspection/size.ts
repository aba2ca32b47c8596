import { isObject } from '../values/kinds.ts'
import { contentsOf } from './contents.ts'

/** So many values are looked at, spread evenly over the collections. The rest are taken to be like them. */
const SAMPLE = 4000
const DEEPEST = 12

/** About how many bytes a value has when it is cloned. */
export const sizeOf = (value: unknown): number => Math.round(measure(value, SAMPLE, 0, new Set()))

function measure(value: unknown, sample: number, depth: number, seen: Set<object>): number {
  if (typeof value === 'string') return 2 + value.length
  if (typeof value === 'number') return Number.isInteger(value) ? 2 + Math.log2(Math.abs(value) + 1) / 7 : 9
  if (!isObject(value)) return 1
  if (seen.has(value) || depth > DEEPEST) return 2
  seen.add(value)
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return 4 + value.byteLength

  const contents = contentsOf(value)!
  const { size, isKeyed } = contents
  // An object's fields differ too much to stand for each other, so a small one is measured whole while the sample lasts.
  const taken = Math.min(
    size,
    seen.size > 4 * SAMPLE ? 0 : Math.max(Math.floor(sample / 4), isKeyed ? 32 : 4),
  )
  let bytes = 0
  for (let count = 0; count < taken; count++) {
    const position = Math.floor((count * size) / taken)
    if (isKeyed) bytes += measure(contents.keyAt(position), 1, depth + 1, seen)
    const share = isKeyed && size <= 32 ? sample : sample / taken
    bytes += measure(contents.valueAt(position), share, depth + 1, seen)
  }
  return 4 + (taken ? (bytes * size) / taken : 8 * size)
}
