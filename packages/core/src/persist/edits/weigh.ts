import { isObject, type Dictionary } from '../../values/kinds.ts'
import { tagOf } from './contents.ts'

/** What any value weighs, besides its contents. */
export const LEAST_WEIGHT = 8

/** Roughly how many bytes a value takes in storage. An object counts once, and is then added to `seen`. */
export function weigh(root: unknown, seen = new Set<unknown>(), limit = Infinity): number {
  const pending: object[] = []
  let weight = 0
  const add = (value: unknown): void => {
    weight += typeof value === 'string' ? LEAST_WEIGHT + value.length : LEAST_WEIGHT
    if (isObject(value) && seen.size < seen.add(value).size) pending.push(value)
  }

  add(root)
  for (let value = pending.pop(); value && weight <= limit; value = pending.pop()) {
    const tag = tagOf(value)
    if (tag === 'Array' || tag === 'Set') (value as unknown[]).forEach(add)
    else if (tag === 'Map')
      (value as Map<unknown, unknown>).forEach((child, key) => [key, child].forEach(add))
    else if (tag === 'ArrayBuffer') weight += (value as ArrayBuffer).byteLength
    else if (tag === 'Blob' || tag === 'File') weight += (value as Blob).size
    else if (ArrayBuffer.isView(value)) add(value.buffer)
    else {
      for (const key of Object.keys(value)) {
        weight += key.length
        add((value as Dictionary)[key])
      }
    }
  }
  return weight
}
