import { typeOf } from '../../values/kinds.ts'
import { bytesOf } from '../../values/leaves.ts'
import type { Edit } from './edit.ts'
import { isStoredEqual } from './labels.ts'

/** A shorter string or buffer is stored whole. */
const SHORTEST_EDITED = 256

/** For values that are no collections, and not identical. Gives nothing if they are equal. */
export function describeLeaf(old: unknown, next: unknown): Edit | undefined {
  if (typeof old === 'string' && typeof next === 'string' && next.length >= SHORTEST_EDITED) {
    const [at, kept] = sameEnds(old, next)
    return { kind: 'text', at, removed: old.length - at - kept, text: next.slice(at, next.length - kept) }
  }

  const type = typeOf(next)
  // Equal errors may have different stacks, which are stored too.
  if (typeof next !== 'object' || type !== typeOf(old) || type === 'Error') return { value: next }

  const [oldBytes, bytes] = [bytesOf(old), bytesOf(next)]
  if (!bytes) return isStoredEqual(old, next) ? undefined : { value: next }
  if (oldBytes?.length !== bytes.length) return { value: next }
  // Two views of one buffer cannot show what was changed through them.
  if (oldBytes.buffer === bytes.buffer) return { value: next }
  const [at, kept] = sameEnds(oldBytes, bytes)
  if (at === bytes.length) return undefined
  if (bytes.length < SHORTEST_EDITED) return { value: next }
  return { kind: 'bytes', at, bytes: bytes.slice(at, bytes.length - kept) }
}

/** How many items are the same at the start, and how many more at the end. */
function sameEnds(old: ArrayLike<unknown>, next: ArrayLike<unknown>): [start: number, end: number] {
  const shorter = Math.min(old.length, next.length)
  let [start, end] = [0, 0]
  while (start < shorter && old[start] === next[start]) start++
  while (start + end < shorter && old[old.length - 1 - end] === next[next.length - 1 - end]) end++
  return [start, end]
}
