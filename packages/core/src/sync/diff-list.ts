import { isObject } from '../common/values.ts'
import { positionsIn } from './contents.ts'
import type { Differ } from './diff.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, type Opened } from './place.ts'
import { Runs } from './runs.ts'
import { searchIn } from './search.ts'

/** A run of primitives that is lighter than this costs more to describe than to send. */
const LIGHTEST_RUN = 4

/**
 * Describes a list by the runs that it shares with the old one, or with any other collection of the old value.
 * With `keys`, the items are the values of an object or a Map, and each is compared to the old one of its key.
 */
export function diffList(differ: Differ, items: unknown[], old?: Opened, keys?: unknown[]): Runs {
  const runs = new Runs(items, old)
  const oldItems = old?.contents.values ?? []
  const searchOld = searchIn(old ? [old] : [])
  const oldPositionOf = keys && positionsIn(old?.contents.keys)
  /** How far the last run lay from its old position. The next item most likely lay as far. */
  let shift = 0
  let lastRunEnd = 0
  let retryAt = 0
  let patience = 1
  let inPlace = 0

  /** Where the old list goes on after primitives were inserted or removed. Tries less often while it fails. */
  function realign(at: number): number {
    if (at < retryAt) return -1
    for (const start of [at + oldItems.length - items.length, oldItems.indexOf(items[at], lastRunEnd)]) {
      if (sharedRun(items, at, oldItems, start) >= LIGHTEST_RUN) {
        patience = 1
        return start
      }
    }
    retryAt = at + (patience *= 2)
    return -1
  }

  /** The old item that a new object is most likely an edit or a copy of. */
  function counterpart(at: number): number {
    const ofSameKey = oldPositionOf?.(keys?.[at]) ?? -1
    if (ofSameKey >= 0) return ofSameKey
    return shift && mayEqual(items[at], oldItems[at]) ? at : at + shift
  }

  for (let at = 0; at < items.length;) {
    const item = items[at]
    let source = old
    let start = at + shift
    let count = sharedRun(items, at, oldItems, start)

    if (!isObject(item)) {
      if (!count) count = sharedRun(items, at, oldItems, (start = realign(at)))
      const weight = weighPrimitive(item)
      if (count * weight < LIGHTEST_RUN) {
        if (count && start === at) inPlace++
        runs.send(items[at++], weight)
        continue
      }
    } else if (!count) {
      let route: ReturnType<Differ['route']> | undefined = searchOld(item)
      if (!route) {
        const position = counterpart(at)
        route = differ.route(item, old && position in oldItems ? childOf(old, position) : undefined)
      }
      if (typeof route === 'number' || !runs.canCopy(route.parent)) {
        if (typeof route === 'number') runs.send(item, route)
        else runs.copyOne(route)
        at++
        continue
      }
      source = route.parent
      start = route.position as number
      count = 1 + sharedRun(items, at + 1, source.contents.values, start + 1)
    }

    runs.copy(source as Opened, start, count)
    if (source === old) {
      shift = start - at
      lastRunEnd = start + count
      if (!shift) inPlace += count
    }
    at += count
  }

  runs.unchanged = !!old && inPlace === items.length && inPlace === oldItems.length
  return runs
}

/** How many items two lists share, from `at` in one and `start` in the other. */
function sharedRun(items: unknown[], at: number, others: unknown[], start: number): number {
  const most = start < 0 ? 0 : Math.min(items.length - at, others.length - start)
  let count = 0
  while (count < most && Object.is(items[at + count], others[start + count])) count++
  return count
}

/** Whether two objects agree in all that can be seen without descending. */
function mayEqual(item: unknown, other: unknown): boolean {
  if (!isObject(other)) return false
  const fields = Object.values(other)
  return Object.values(item as object).every((field, at) => isObject(field) || Object.is(field, fields[at]))
}
