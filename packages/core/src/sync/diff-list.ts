import { isObject } from '../common/values.ts'
import { align, type Match } from './align.ts'
import { positionsIn } from './contents.ts'
import { isLongText } from './diff-text.ts'
import { Kept } from './kept.ts'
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
  const loners = new Map<number, Place>()
  const matches = align(walk, items, old, loners, byKey)

  const kept = new Kept(oldItems.length)
  for (const { source, start, count } of matches) if (source === old) kept.add(start, count)
  const pairs = old && !keys && walk.pairer.pair(items, unmatchedRows(items, matches), oldItems, kept.gaps())

  const runs = new Runs(walk.writer, items, old)
  let shift = 0

  function route(at: number): Route {
    const item = items[at]
    if (!isObject(item) && !isLongText(item)) return weighPrimitive(item)
    const loner = loners.get(at)
    if (loner || !old) return loner ?? walk.describe(item)
    const paired = byKey ? byKey(at) : ((pairs || undefined)?.get(at) ?? -1)
    const position = paired < 0 ? at + shift : paired
    const before = position >= 0 && position < oldItems.length ? childOf(old, position) : undefined
    const result = before && walk.equal(item, before.value) ? before : walk.describe(item, before)
    if (result === before) kept.add(position, 1)
    return result
  }

  for (const { at, count, source, start } of matches) {
    while (runs.length < at) runs.addItem(route(runs.length))
    runs.addRun(source, start, count)
    if (source === old) shift = start - at
  }
  while (runs.length < items.length) runs.addItem(route(runs.length))
  if (old) walk.finder.noteDropped(old, kept.gaps())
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
