import { asList, hasNames } from './contents.ts'
import type { Opened, Place, Run } from './place.ts'
import { LIST, SLOTS, TYPED_FROM } from './steps.ts'
import type { Walk } from './walk.ts'
import { PIECE_WEIGHT } from './writer.ts'

/** A list, as runs that the page has and, between them, the weight of each item that crosses whole. */
export interface ListDelta {
  items: unknown[]
  parts: (Run | number)[]
  /** Of the items that cross whole. */
  weight: number
  /** Whether the page has items that are worth keeping. */
  hasRuns: boolean
  isUnchanged: boolean
}

/** Writes the steps that make a list. The items that cross whole do so in pools, of one piece each. */
export function writeList(
  { writer, alreadySent }: Walk,
  { items, parts, weight }: ListDelta,
  old?: Opened,
): Place {
  const numbers: number[] = []
  let lastSlot: number | undefined
  /** Where in `numbers` the last run is, if it can grow, and where in its source it ends. */
  let lastRun = -1
  let lastEnd = 0

  function add(slot: number, start: number, count: number): void {
    if (slot === lastSlot && start === lastEnd && lastRun >= 0) numbers[lastRun] -= count
    else if (slot === lastSlot && count === 1 && start !== lastEnd) {
      numbers.push(start)
      lastRun = -1
    } else lastRun = numbers.push(-count, slot, start) - 3
    lastSlot = slot
    lastEnd = start + count
  }

  const pools: Opened[] = []
  let pool: unknown[] = []
  let poolSlot = 0
  let room = 0
  let at = 0
  for (const part of parts) {
    if (typeof part === 'number') {
      if (room < part) {
        // A step is cloned only once the delta is complete, so its pool can be filled after it is written.
        pool = []
        room = Math.min(weight, PIECE_WEIGHT)
        const place = writer.make(pool, room)
        poolSlot = writer.slotOf(place)
        pools.push({ ...place, contents: asList(pool) })
      }
      room -= part
      weight -= part
      add(poolSlot, pool.push(items[at++]) - 1, 1)
    } else {
      const { first, count } = part
      if (isInList(first, old)) add(writer.listSlotOf(first.parent), first.offset, count)
      else add(SLOTS, writer.slotOf(first), 1)
      at += count
    }
  }
  pools.forEach(alreadySent.add)
  const runs = numbers.length < TYPED_FROM ? numbers : new Int32Array(numbers)
  return writer.make(items, 4 + numbers.length / 64, [LIST, at, runs])
}

/** Whether a run can start at a place. To list all of another object's values, for a few, would cost the page too much. */
export const isInList = (place: Place, old?: Opened): place is Place & { parent: Opened; offset: number } =>
  !!place.parent && (place.parent === old || !hasNames(place.parent.contents))
