import { isObject } from '../common/values.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, type Opened, type Place, type Run } from './place.ts'
import type { Walk } from './walk.ts'
import { isInList } from './write-list.ts'

/** A shorter run of short strings costs more to describe than to send. Other primitives are lighter still. */
const FEWEST_STRINGS = 4
const FEWEST_NUMBERS = 12
/** How far past the last run to look for the next item, which is where a filter leaves it. */
const LOOKAHEAD = 64
/** So many times, a primitive that is not that near is looked for in all the rest. */
const MOST_FAR_LOOKS = 8

/**
 * Finds the runs of a list that the page has already: the same items anywhere, or equal ones where they are expected.
 * Also gives the positions of the objects that are in none, and marks in `kept` the old items that are in one.
 * `byKey` gives the old position of an item that has a key.
 */
export function align(
  walk: Walk,
  items: unknown[],
  kept: Uint8Array,
  old?: Opened,
  byKey?: (at: number) => number,
): [runs: Run[], open: number[]] {
  const runs: Run[] = []
  const open: number[] = []
  const oldItems = old?.contents.values ?? []
  /** How far the last run of the old list lay from its new position. The next item most likely lay as far. */
  let shift = 0
  /** The list that the last run came from, and where in that it ended. */
  let source = old
  let end = 0
  /** Guesses that fail are made less and less often. */
  let guessAt = 0
  let patience = 1
  let farLooks = 0
  /** Set while objects are found by search, as after a sort. To compare the next one first would most likely be in vain. */
  let moved: Place | undefined

  /** Where the last run's list goes on, after some items were removed or inserted, if that is easy to see. */
  function guess(at: number): Place | undefined {
    if (at < guessAt || !source) return undefined
    const { values } = source.contents
    const limit = Math.min(end + LOOKAHEAD, values.length)
    let start = end
    while (start < limit && !startsRun(items, at, values, start)) start++
    if (start === end + LOOKAHEAD && !isObject(items[at]) && farLooks++ < MOST_FAR_LOOKS) {
      start = values.indexOf(items[at], start)
    }
    const fits = startsRun(items, at, values, start)
    patience = fits ? 1 : patience * 2
    guessAt = at + patience / 2
    return fits ? childOf(source, start) : undefined
  }

  const equalAt = (at: number, start: number): Place | undefined =>
    old && start >= 0 && start < oldItems.length && walk.equal(items[at], oldItems[start])
      ? childOf(old, start)
      : undefined

  function locate(at: number): Place | undefined {
    if (old && startsRun(items, at, oldItems, at + shift)) return childOf(old, at + shift)
    const guessed = guess(at)
    if (guessed || !isObject(items[at])) return guessed
    if (byKey) return equalAt(at, byKey(at)) ?? walk.find(items[at])
    moved &&= walk.find(items[at])
    if (moved) return moved
    const fromEnd = oldItems.length - items.length
    const equal = equalAt(at, at + shift) ?? (shift === fromEnd ? undefined : equalAt(at, at + fromEnd))
    if (!equal) moved = walk.find(items[at])
    return equal ?? moved
  }

  for (let at = 0; at < items.length; at++) {
    const first = locate(at)
    if (!first) {
      if (isObject(items[at])) open.push(at)
      continue
    }
    let count = 1
    if (isInList(first, old)) {
      source = first.parent
      count += sharedRun(items, at + 1, source.contents.values, first.offset + 1, items.length)
      end = first.offset + count
      if (source === old) {
        shift = first.offset - at
        for (let position = first.offset; position < end; position++) kept[position] = 1
      }
    }
    runs.push({ at, count, first })
    at += count - 1
  }
  return [runs, open]
}

/** Whether a run that is worth describing starts at `at` in one list and at `start` in the other. */
function startsRun(items: unknown[], at: number, others: unknown[], start: number): boolean {
  const item = items[at]
  if (start < 0 || start >= others.length || !Object.is(item, others[start])) return false
  if (isObject(item)) return true
  const worth = typeof item === 'string' ? FEWEST_STRINGS / weighPrimitive(item) : FEWEST_NUMBERS
  const fewest = Math.min(worth, items.length)
  return sharedRun(items, at, others, start, fewest) >= fewest
}

/** How many items two lists share, from `at` in one and `start` in the other. */
function sharedRun(items: unknown[], at: number, others: unknown[], start: number, enough: number): number {
  const most = Math.min(items.length - at, others.length - start, enough)
  let count = 0
  while (count < most && Object.is(items[at + count], others[start + count])) count++
  return count
}
