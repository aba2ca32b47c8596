import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import { weighPrimitive } from './leaves.ts'

/*
 * A record is a small plain object of primitives, as most rows are. It holds nothing that could keep its identity and
 * no edit of it would be lighter, so it skips the diff's bookkeeping: it is either equal to the old one or sent whole.
 */

const HEAVIEST = 20

/** Its weight, or 0 if the value is no record. */
export function weighRecord(value: object): number {
  if (!isPlainObject(value)) return 0
  let weight = 1
  for (const key in value) {
    const field = value[key]
    if (isObject(field) || (weight += weighPrimitive(field)) > HEAVIEST) return 0
  }
  return weight
}

/** Whether two plain objects have the same keys in the same order, and agree in every field that is a primitive. */
export function looksEqual(value: unknown, other: unknown): boolean {
  if (!isPlainObject(other)) return false
  const fields = value as Dictionary
  for (const key in fields) if (!isObject(fields[key]) && !Object.is(fields[key], other[key])) return false
  const [keys, otherKeys] = [Object.keys(fields), Object.keys(other)]
  return keys.length === otherKeys.length && keys.every((key, at) => key === otherKeys[at])
}
