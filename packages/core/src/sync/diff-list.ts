import { isObject } from '../common/values.ts'
import { align, type Match } from './align.ts'
import { positionsIn, unmarked } from './contents.ts'
import { isLongText } from './diff-text.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, type Opened, type Place, type Route } from './place.ts'
import { Runs } from './runs.ts'
import type { Walk } from './walk.ts'

/**
 * Describes a list by the runs that it shares with the old one, or with any other collection of the old value. Each
 * item between those runs is compared with its counterpart: the old item that has its key, its id, or else its position.
 * With `keys`, the items are the values of an object or a Map.
 */
export function diffList(walk: Walk, items: unknown[], old?: Opened, keys?: unknown[]): Runs {
  const oldItems = old?.contents.values ?? []
  const oldPositionOf = keys && old && positionsIn(old.contents.keys as unknown[])
  const byKey = oldPositionOf && ((at: number): number => oldPositionOf(keys[at]))
  const loners: (Place | undefined)[] = []
  const matches = align(walk, items, old, loners, byKey)

  const kept = new Uint8Array(oldItems.length)
  for (const { source, start, count } of matches) if (source === old) kept.fill(1, start, start + count)
  const open = oldItems.length && !keys ? unmatchedRows(items, matches) : []
  const pairs = open.length
    ? walk.pair(items, oldItems, [open, unmarked(kept).filter((at) => isObject(oldItems[at]))])
    : []

  const runs = new Runs(walk.writer, items, old)
  let shift = 0

  function route(at: number): Route {
    const item = items[at]
    if (!isObject(item) && !isLongText(item)) return weighPrimitive(item)
    if (loners[at]) return loners[at]
    const paired = (byKey ? byKey(at) : pairs[at]) ?? -1
    const position = paired < 0 ? at + shift : paired
    // An item that was inserted is no copy of the one that it pushed aside.
    if (!old || (paired < 0 && kept[position] !== 0)) return walk.describe(item)
    const before = childOf(old, position)
    const result = walk.equal(item, before.value) ? before : walk.describe(item, before, paired >= 0)
    // What has been opened has told the finder of its own dropped parts.
    if (result === before || before.contents) kept[position] = 1
    return result
  }

  for (const { at, count, source, start } of matches) {
    while (runs.length < at) runs.addItem(route(runs.length))
    runs.addRun(source, start, count)
    if (source === old) shift = start - at
  }
  while (runs.length < items.length) runs.addItem(route(runs.length))
  if (old && kept.includes(0)) walk.finder.noteDropped(old, unmarked(kept))
  return runs
}

/** The positions of the objects that are in no match. */
function unmatchedRows(items: unknown[], matches: Match[]): number[] {
  const positions: number[] = []
  for (let at = 0, next = 0; at < items.length;) {
    if (next < matches.length && matches[next].at === at) at += matches[next++].count
    else if (isObject(items[at++])) positions.push(at - 1)
  }
  return positions
}
