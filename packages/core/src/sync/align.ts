import { isObject } from '../common/values.ts'
import { hasNames } from './contents.ts'
import { weighPrimitive } from './leaves.ts'
import type { Opened, Place } from './place.ts'
import type { Walk } from './walk.ts'

/** A shorter run of short strings costs more to describe than to send. Other primitives are lighter still. */
const FEWEST_STRINGS = 4
const FEWEST_NUMBERS = 12
/** How far past the last run to look for the next item, which is where a filter leaves it. */
const LOOKAHEAD = 64
/** The searches of the whole old list may add up to so many passes over it. */
const MOST_PASSES = 4

/** From position `at`, the list has `count` items that the page has in `source`, from position `start`. */
export interface Match {
  at: number
  count: number
  source: Opened
  start: number
}

/**
 * Finds the runs of a list that the page has already: the same items anywhere, or equal ones where they are expected.
 * `expectedAt` gives the old position of an item that has a key. An object that the page has, but in no list, goes into `loners`.
 */
export function align(
  walk: Walk,
  items: unknown[],
  old: Opened | undefined,
  loners: (Place | undefined)[],
  expectedAt?: (at: number) => number,
): Match[] {
  const matches: Match[] = []
  const oldItems = old?.contents.values ?? []
  /** How far the last run of the old list lay from its new position. The next item most likely lay as far. */
  let shift = 0
  /** Guesses that fail are made less and less often. */
  let guessAt = 0
  let patience = 1
  let effort = MOST_PASSES * oldItems.length

  /** Adds the run that starts with this item at that position, and gives its length. */
  function add(at: number, source: Opened, start: number): number {
    const count = 1 + sharedRun(items, at + 1, source.contents.values, start + 1)
    const last = matches.at(-1)
    const follows =
      last?.source === source && last.at + last.count === at && last.start + last.count === start
    if (follows) last.count += count
    else matches.push({ at, count, source, start })
    if (source === old) shift = start - at
    return count
  }

  function searchOld(item: unknown, from: number): number {
    if (effort <= 0) return -1
    const position = oldItems.indexOf(item, from)
    effort -= (position < 0 ? oldItems.length : position) - from
    return position
  }

  /** Adds a run if it is easy to see where the last one's source goes on, after some items were removed or inserted. */
  function addGuess(at: number): number {
    const last = matches.at(-1)
    const source = last?.source ?? old
    if (at < guessAt || !source) return 0
    const { values } = source.contents
    const from = last ? last.start + last.count : 0
    const fits = (start: number): boolean => startsRun(items, at, values, start)
    let start = from
    while (start < from + LOOKAHEAD && start < values.length && !fits(start)) start++
    if (!fits(start)) start = at + values.length - items.length
    if (!fits(start) && source === old && !isObject(items[at])) start = searchOld(items[at], from)
    patience = fits(start) ? 1 : patience * 2
    guessAt = at + patience / 2
    return patience > 1 ? 0 : add(at, source, start)
  }

  const addEqual = (at: number, start: number): number =>
    old && start >= 0 && start < oldItems.length && walk.equal(items[at], oldItems[start])
      ? add(at, old, start)
      : 0

  function addObject(at: number): number {
    const fromEnd = oldItems.length - items.length
    const count = expectedAt
      ? addEqual(at, expectedAt(at))
      : addEqual(at, at + shift) || (shift === fromEnd ? 0 : addEqual(at, at + fromEnd))
    if (count) return count

    const place = walk.find(items[at])
    if (!place) return 0
    // The list most likely goes on as the old one did, wherever else this item lay too.
    const start = place.parent === old ? -1 : searchOld(items[at], 0)
    if (old && start >= 0) return add(at, old, start)
    // Listing all of another object's values, to copy a few, would cost the page too much.
    const isListed = place.parent && (place.parent === old || !hasNames(place.parent.contents))
    if (isListed) return add(at, place.parent as Opened, place.position as number)
    loners[at] = place
    return 0
  }

  for (let at = 0; at < items.length;) {
    const goesOn = old && startsRun(items, at, oldItems, at + shift)
    at += goesOn ? add(at, old, at + shift) : addGuess(at) || (isObject(items[at]) && addObject(at)) || 1
  }
  return matches
}

/** Whether a run that is worth describing starts at `at` in one list and at `start` in the other. */
function startsRun(items: unknown[], at: number, others: unknown[], start: number): boolean {
  const item = items[at]
  if (start < 0 || start >= others.length || !Object.is(item, others[start])) return false
  if (isObject(item)) return true
  const fewest = typeof item === 'string' ? FEWEST_STRINGS / weighPrimitive(item) : FEWEST_NUMBERS
  return sharedRun(items, at, others, start, fewest) >= fewest
}

/** How many items two lists share, from `at` in one and `start` in the other. */
function sharedRun(
  items: unknown[],
  at: number,
  others: unknown[],
  start: number,
  enough = items.length,
): number {
  const most = Math.min(items.length - at, others.length - start, enough)
  let count = 0
  while (count < most && Object.is(items[at + count], others[start + count])) count++
  return count
}
