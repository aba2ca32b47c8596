import { isObject } from '../common/values.ts'
import { hasNames, positionsIn } from './contents.ts'
import type { Differ } from './diff.ts'
import { Kept } from './kept.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, literal, type Opened, type Place, type Route } from './place.ts'
import { looksEqual } from './records.ts'
import { Runs } from './runs.ts'
import { positionOf } from './search.ts'

/** A run of primitives that is lighter than this costs more to describe than to send. */
const LIGHTEST_RUN = 4
/** How far past the last run to look for the next item, which is where a filter leaves it. */
const LOOKAHEAD = 64
/** An edit of a list has at most this many changes, and leaves at least eight times as many items in place. */
const MOST_EDITS = 16

/**
 * Describes a list by the runs that it shares with the old one, or with any other collection of the old value.
 * With `keys`, the items are the values of an object or a Map, and each is compared to the old one of its key.
 */
export function diffList(differ: Differ, items: unknown[], old?: Opened, keys?: unknown[]): Runs {
  const runs = new Runs(items)
  const oldItems = old?.contents.values ?? []
  const oldPositionOf = keys && positionsIn(old?.contents.keys)
  /** How far the last run of the old list lay from its new position. The next item most likely lay as far. */
  let shift = 0
  let inPlace = 0
  const changes: [at: number, place: Place][] = []
  const kept = new Kept(oldItems.length)
  let lastSource = old
  let lastEnd = 0
  /** Guesses that fail are made less and less often. */
  let guessAt = 0
  let patience = 1

  /** Adds the run that starts with this item at that position, and gives its length. */
  function copy(at: number, source: Opened, start: number): number {
    const count = 1 + sharedRun(items, at + 1, source.contents.values, start + 1)
    runs.copy(source, start, count)
    if (source === old) {
      shift = start - at
      if (!shift) inPlace += count
      kept.add(start, count)
    }
    lastSource = source
    lastEnd = start + count
    return count
  }

  /** Where in the last run's source the list goes on, if that is easy to see. */
  function guess(at: number): number {
    if (at < guessAt || !lastSource) return -1
    const { values } = lastSource.contents
    const start = isObject(items[at])
      ? nearby(items[at], values, lastEnd)
      : realign(items, at, values, lastEnd)
    patience = start < 0 ? patience * 2 : 1
    guessAt = at + patience / 2
    return start
  }

  function routeObject(at: number): Route {
    const item = items[at]
    if (!old) return differ.route(item)
    // What a new object is most likely an edit or a copy of.
    let counterpart = oldPositionOf?.(keys?.[at]) ?? -1
    if (counterpart < 0) counterpart = shift && looksEqual(item, oldItems[at]) ? at : at + shift
    return differ.route(item, counterpart in oldItems ? childOf(old, counterpart) : undefined)
  }

  /** Adds the item, and any that follow it as they did before. Gives how many. */
  function add(at: number): number {
    const item = items[at]
    const weight = isObject(item) ? LIGHTEST_RUN : weighPrimitive(item)
    const shared = sharedRun(items, at, oldItems, at + shift, LIGHTEST_RUN)
    if (shared * weight >= LIGHTEST_RUN) return copy(at, old as Opened, at + shift)
    if (shared && !shift) inPlace++
    const start = shared ? -1 : guess(at)
    if (start >= 0) return copy(at, lastSource as Opened, start)

    const position = old && isObject(item) ? positionOf(item, old.contents) : -1
    if (position >= 0) return copy(at, old as Opened, position)

    const route = isObject(item) ? routeObject(at) : weight
    if (changes.length < MOST_EDITS && !shared && (route as Place).parent !== old) {
      changes.push([at, typeof route === 'number' ? literal(item, route) : route])
    }
    if (typeof route === 'number') runs.send(item, route)
    // Listing all of another object's values, to copy a few, would cost the page too much.
    else if (!route.parent || (route.parent !== old && hasNames(route.parent.contents))) runs.copyOne(route)
    else return copy(at, route.parent, route.position as number)
    return 1
  }

  for (let at = 0; at < items.length;) at += add(at)
  if (old) differ.finder.noteDropped(old, kept.gaps())
  runs.unchanged = !!old && inPlace === items.length && inPlace === oldItems.length
  const isEdit = inPlace + changes.length === items.length && items.length === oldItems.length
  if (old && isEdit && inPlace > changes.length * 8) runs.edit = { old, changes }
  return runs
}

/** How many items two lists share, from `at` in one and `start` in the other. */
function sharedRun(
  items: unknown[],
  at: number,
  others: unknown[],
  start: number,
  enough = items.length,
): number {
  const most = start < 0 ? 0 : Math.min(items.length - at, others.length - start, enough)
  let count = 0
  while (count < most && Object.is(items[at + count], others[start + count])) count++
  return count
}

function nearby(item: unknown, others: unknown[], from: number): number {
  const end = Math.min(from + LOOKAHEAD, others.length)
  for (let at = from; at < end; at++) if (others[at] === item) return at
  return -1
}

/** Where a list of primitives goes on after some were inserted or removed. One equal value would prove little. */
function realign(items: unknown[], at: number, others: unknown[], from: number): number {
  const starts = [at + others.length - items.length, others.indexOf(items[at], from)]
  return starts.find((start) => sharedRun(items, at, others, start, LIGHTEST_RUN) === LIGHTEST_RUN) ?? -1
}
