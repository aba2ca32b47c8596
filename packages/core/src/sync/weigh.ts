import { isObject, isPlainObject, isRegular } from '../values/kinds.ts'
import { contentsOf } from './contents.ts'
import { BYTES_PER_WEIGHT, notePrint, weighPrimitive } from './leaves.ts'
import { enter, find, isWorthRemembering, type Walk } from './walk.ts'

/** A value that turns out to be shared gets a slot even if it is only this heavy. */
export const HEAVIEST_SHARED = 8

/**
 * Weighs a light tree of plain data that is new throughout, such as a row that has just been loaded. Gives more
 * than `room` for anything else, which must then be taken apart.
 */
export function weigh(walk: Walk, value: object, room: number): number {
  if (!enter(walk, value)) return Infinity
  const weight = 1 + weighInside(walk, value, room - 1)
  walk.ancestors.pop()
  if (weight > HEAVIEST_SHARED && weight <= room && isWorthRemembering(walk, walk.work))
    (walk.visits ??= new Map()).set(value, weight)
  return weight
}

function weighInside(walk: Walk, value: object, room: number): number {
  if (Array.isArray(value))
    return value.length <= room && isRegular(value) ? weighList(walk, value, room) : Infinity
  if (isPlainObject(value)) {
    let weight = 0
    for (const key in value) if ((weight += weighChild(walk, value[key], room - weight)) > room) break
    return weight
  }
  if (ArrayBuffer.isView(value)) {
    // Only a trial can show that a buffer can cross if it is shared, or empty, as one that was transferred is.
    const bytes = value.buffer instanceof ArrayBuffer && value.buffer.byteLength
    return bytes && notePrint(value) ? 1 + bytes / BYTES_PER_WEIGHT : Infinity
  }
  if (notePrint(value) !== undefined) return 0
  const contents = (value as Set<unknown>).size < room && contentsOf(value)
  return contents ? weighList(walk, contents.values.concat(contents.keys ?? []), room) : Infinity
}

function weighList(walk: Walk, items: unknown[], room: number): number {
  let weight = 0
  // With `at`, as an index here would make the engine box every number of a list of numbers for good.
  for (let at = 0; at < items.length && weight <= room; at++)
    weight += weighChild(walk, items.at(at), room - weight)
  return weight
}

function weighChild(walk: Walk, child: unknown, room: number): number {
  if (!isObject(child)) return weighPrimitive(child)
  if (room < 1 || find(walk, child) || walk.visits?.has(child)) return Infinity
  walk.finder.noteMissed(child, walk.ancestors)
  return weigh(walk, child, room)
}
