import { align, leftOut } from './align.ts'
import { BIG } from './contents.ts'
import { isEditable } from './diff-text.ts'
import { describe, type Likeness } from './diff-value.ts'
import { equal } from './equal.ts'
import { weighPrimitive } from './leaves.ts'
import { pair } from './pairing.ts'
import { childOf, IN_CYCLE, type Opened, type Place, type Route } from './place.ts'
import { FREE_SCANS } from './search.ts'
import type { Walk } from './walk.ts'
import { ListWriter } from './write-list.ts'

/**
 * Describes a list by the runs that it shares with the old one, or with any other collection of the old value. Each
 * item between those runs is compared with its counterpart: the old item that has its key, its id, or else its position.
 * With `keys`, the items are the values of an object or a Map.
 */
export function diffList(walk: Walk, items: unknown[], old?: Opened, keys?: unknown[]): Route {
  if (!old && items.length <= BIG && !items.some(isEditable)) return weighPrimitives(items)
  const oldItems = old?.contents.values ?? []
  const { runs, loose } = align(walk, items, old, !keys)
  const dropped = old ? leftOut(old, runs) : []
  // Where a few items have become more or fewer, the new ones are likely to be made of the old ones' parts.
  if (old && loose.length && loose.length !== dropped.length && dropped.length <= FREE_SCANS)
    for (const at of dropped) walk.finder.open(childOf(old, at))
  /** For each loose item, the index in `dropped` of the one with its id. */
  const pairs = dropped.length
    ? pair(
        walk,
        loose.map((at) => (keys ?? items)[at]),
        dropped.map((at) => (old?.contents.keys ?? oldItems)[at]),
        !!keys,
      )
    : []
  /** For each dropped item that turns out to have a successor, the likeness by which it has. */
  const succeeded = Array<Likeness | undefined>(dropped.length)
  /** How far the last run of the old list lay from its new position. */
  let shift = 0

  function describeLoose(at: number, paired: number | undefined): Route {
    const item = items[at]
    const index = paired ?? indexInSorted(dropped, at + shift)
    // An item that was inserted is no copy of the one that it pushed aside.
    if (!old || index < 0 || (paired === undefined && succeeded[index])) return describe(walk, item)
    const before = childOf(old, dropped[index])
    // In a list without keys, the alignment has compared an item with the one at its own position.
    if ((keys || before.offset !== at + shift) && equal(walk, item, before.value)) {
      succeeded[index] ??= 'position'
      return before
    }
    const likeness = paired === undefined ? 'position' : 'id'
    // Rows that nothing tells apart are all paired with one, which only the first is compared with.
    const route = describe(walk, item, succeeded[index] === 'id' ? undefined : before, likeness)
    // What has been opened has told the finder of its own dropped parts.
    if (route === before || before.contents) succeeded[index] = likeness
    return route
  }

  const list = new ListWriter(walk, old)
  /** How many items at the start are as they were. */
  let unchanged = 0
  for (let at = 0, nextRun = 0, nextLoose = 0; at < items.length;) {
    const run = nextRun < runs.length && runs[nextRun].at === at ? runs[nextRun++] : undefined
    let route: Route
    if (run) {
      route = childOf(run.list, run.start)
      if (run.list === old) shift = run.start - at
    } else if (nextLoose < loose.length && loose[nextLoose] === at) {
      route = describeLoose(at, nextLoose < pairs.length ? pairs[nextLoose] : undefined)
      nextLoose++
    } else {
      const isUnchanged =
        old && at === unchanged && at < oldItems.length && Object.is(items[at], oldItems[at])
      route = isUnchanged ? childOf(old, at) : weighPrimitive(items[at])
    }
    if (!route) return IN_CYCLE
    const count = run?.count ?? 1
    list.add(items[at], route, count)
    if (at === unchanged && (route as Place).parent === old && (route as Place).offset === at)
      unchanged += count
    at += count
  }
  if (old && unchanged === items.length && unchanged === oldItems.length) return old
  walk.finder.noteDropped(
    old,
    dropped.filter((_, index) => !succeeded[index]),
  )
  return list.finish(items)
}

const weighPrimitives = (items: unknown[]): number =>
  items.reduce((sum: number, item) => sum + weighPrimitive(item), 1)

/** As `indexOf`, for whole numbers that only rise. */
function indexInSorted(numbers: number[], wanted: number): number {
  let low = 0
  // None can lie farther in than its distance from the first, and where all are dropped it lies just there.
  let high = numbers.length ? Math.min(wanted - numbers[0], numbers.length - 1) : -1
  for (let middle = high; low <= high; middle = (low + high) >> 1) {
    if (numbers[middle] === wanted) return middle
    if (numbers[middle] < wanted) low = middle + 1
    else high = middle - 1
  }
  return -1
}
