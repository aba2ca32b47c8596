import { isObject } from '../common/values.ts'
import { align } from './align.ts'
import { positionsIn } from './contents.ts'
import { isEditable } from './diff-text.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, type Opened, type Route, type Run } from './place.ts'
import type { Walk } from './walk.ts'
import type { ListDelta } from './write-list.ts'

const FEW = 8

/**
 * Describes a list by the runs that it shares with the old one, or with any other collection of the old value. Each
 * item between those runs is compared with its counterpart: the old item that has its key, its id, or else its position.
 * With `keys`, the items are the values of an object or a Map.
 */
export function diffList(walk: Walk, items: unknown[], old?: Opened, keys?: unknown[]): ListDelta {
  const oldItems = old?.contents.values ?? []
  const oldPositionOf = keys && old && positionsIn(old.contents.keys as unknown[])
  const byKey = oldPositionOf && ((at: number): number => oldPositionOf(keys[at]))
  /** Marks the old items that are accounted for. */
  const kept = new Uint8Array(oldItems.length)
  const [runs, open] = align(walk, items, kept, old, byKey)
  const dropped: number[] = []
  for (let at = 0; at < kept.length; at++) {
    if (kept[at] && (at = kept.indexOf(0, at)) < 0) break
    if (isObject(oldItems[at])) dropped.push(at)
  }
  const pairs = !keys && open.length && dropped.length ? walk.pair(items, open, oldItems, dropped) : []
  let nextOpen = 0
  let shift = 0

  function route(at: number): Route {
    const item = items[at]
    if (!isEditable(item)) return weighPrimitive(item)
    const paired = (byKey ? byKey(at) : isObject(item) ? pairs[nextOpen++] : -1) ?? -1
    const position = paired < 0 ? at + shift : paired
    // An item that was inserted is no copy of the one that it pushed aside.
    if (!old || (paired < 0 && kept[position] !== 0)) return walk.describe(item)
    const before = childOf(old, position)
    const result = walk.equal(item, before.value) ? before : walk.describe(item, before, paired >= 0)
    // What has been opened has told the finder of its own dropped parts.
    if (result === before || before.contents) kept[position] = 1
    return result
  }

  const parts: (Run | number)[] = []
  let weight = 1
  let hasRuns = false
  let inPlace = 0
  for (let at = 0, next = 0; at < items.length;) {
    const found = runs[next]?.at === at ? runs[next++] : route(at)
    if (typeof found === 'number') {
      parts.push(found)
      weight += found
      at++
      continue
    }
    const run = 'first' in found ? found : { at, count: 1, first: found }
    parts.push(run)
    // A few primitives that match by chance, such as a small Map's keys, are no reason to build the list from steps.
    hasRuns ||= items.length > FEW || items.some(isEditable)
    if (old && run.first.parent === old) {
      if (run === found) shift = (run.first.offset as number) - at
      if (run.first.offset === at) inPlace += run.count
    }
    at += run.count
  }
  if (old)
    walk.finder.noteDropped(
      old,
      dropped.filter((at) => !kept[at]),
    )
  return {
    items,
    parts,
    weight,
    hasRuns,
    isUnchanged: inPlace === items.length && inPlace === oldItems.length,
  }
}
