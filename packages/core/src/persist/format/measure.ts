import { MAX_DEPTH } from '../../common/inspect.ts'
import { isObject, typeOf, type Dictionary } from '../../values/kinds.ts'
import { partsOf } from '../../values/leaves.ts'

/** What any value weighs, besides its contents. */
export const LEAST_WEIGHT = 8
/** What an opaque value is taken to weigh if nothing tells its size. */
const UNKNOWN_WEIGHT = 500
const BYTES_PER_PIXEL = 4
/**
 * As deep as a page may be shown, with room for the edit around a value. A worker in Chromium writes objects some
 * 1,800 levels deep, but reads only some 1,250, and gives `null` for any deeper.
 */
const DEEPEST_STORED = MAX_DEPTH + 10

export interface Measurement {
  /** Roughly how many bytes it takes in storage. */
  weight: number
  /** Whether a browser might store it and then fail to read it. */
  isTooDeep: boolean
  /** The objects in it whose data cannot be looked at, such as Blobs. A stored copy lists its own in the same order. */
  opaque: object[]
}

/** Walks a value in the order of a clone, until it outweighs `limit`. An object counts once, and is added to `seen`. */
export function measure(root: unknown, limit = Infinity, seen = new Set<unknown>()): Measurement {
  const opaque: object[] = []
  let weight = 0
  let depth = 0
  let isTooDeep = false

  function add(value: unknown): void {
    weight += typeof value === 'string' ? LEAST_WEIGHT + value.length : LEAST_WEIGHT
    if (!isObject(value) || weight > limit || seen.size === seen.add(value).size) return
    if (++depth > DEEPEST_STORED) isTooDeep = true
    else addContents(value)
    depth--
  }

  function addContents(value: object): void {
    const type = typeOf(value)
    if (type === 'Object') {
      for (const key of Object.keys(value)) {
        weight += key.length
        add((value as Dictionary)[key])
      }
    } else if (type === 'Array' || type === 'Set') (value as unknown[]).forEach(add)
    else if (type === 'Map') for (const pair of value as Map<unknown, unknown>) pair.forEach(add)
    else if (type === 'ArrayBuffer') weight += (value as ArrayBuffer).byteLength
    else if (ArrayBuffer.isView(value)) add(value.buffer)
    else if (type === 'Error')
      for (const part of ['message', 'stack', 'cause']) add((value as Dictionary)[part])
    else if (type === 'FileList') Array.from(value as ArrayLike<Blob>).forEach(add)
    else {
      const parts = partsOf(value)
      if (parts) return Array.from(parts).forEach(add)
      opaque.push(value)
      weight += opaqueWeight(value)
    }
  }

  add(root)
  return { weight, isTooDeep, opaque }
}

export const weigh = (value: unknown, limit?: number): number => measure(value, limit).weight

/** A Blob has a size, and an ImageBitmap or ImageData has pixels. */
function opaqueWeight(value: object): number {
  if (value instanceof Blob) return value.size
  if (!typeOf(value).startsWith('Image')) return UNKNOWN_WEIGHT
  const { width, height } = value as { width: number; height: number }
  return width * height * BYTES_PER_PIXEL
}
