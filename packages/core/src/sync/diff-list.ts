import { align } from './align.ts'
import { isEditable } from './diff-text.ts'
import { describe, SAME_ID, SAME_POSITION } from './diff-value.ts'
import { equal } from './equal.ts'
import { weighPrimitive } from './leaves.ts'
import { pair } from './pairing.ts'
import { childOf, IN_CYCLE, type Opened, type Place, type Route } from './place.ts'
import type { Walk } from './walk.ts'
import { createListWriter } from './write-list.ts'

/**
 * Describes a list by the runs that it shares with the old one, or with any other collection of the old value. Each
 * item between those runs is compared with its counterpart: the old item that has its key, its id, or else its position.
 * With `keys`, the items are the values of an object or a Map.
 */
export function diffList(walk: Walk, items: unknown[], old?: Opened, keys?: unknown[]): Route {
  const oldItems = old?.contents.values ?? []
  /** For each old item that is accounted for, the likeness by which it is. */
  const kept = new Uint8Array(oldItems.length)
  const [runs, open] = align(walk, items, kept, old, !keys)
  const dropped: number[] = []
  for (let at = 0; at < kept.length; at++) {
    if (kept[at] && (at = kept.indexOf(0, at)) < 0) break
    if (isEditable(oldItems[at])) dropped.push(at)
  }
  const pairs = pair(
    walk,
    open.map((at) => (keys ?? items)[at]),
    dropped.map((at) => (old?.contents.keys ?? oldItems)[at]),
    !!keys,
  )
  let nextOpen = 0
  let shift = 0
  /** How many items at the start are as they were. */
  let unchanged = 0

  function routeOf(item: unknown, at: number): Route {
    if (open[nextOpen] !== at) {
      const isUnchanged = old && at === unchanged && at in oldItems && Object.is(item, oldItems[at])
      return isUnchanged ? childOf(old, at) : weighPrimitive(item)
    }
    const paired = pairs[nextOpen++]
    const position = paired === undefined ? at + shift : dropped[paired]
    const likeness = paired === undefined ? SAME_POSITION : SAME_ID
    // An item that was inserted is no copy of the one that it pushed aside.
    if (!old || (likeness === SAME_POSITION && kept[position] !== 0)) return describe(walk, item)
    const before = childOf(old, position)
    // In a list without keys, the alignment has compared an item with the one at its own position.
    if ((keys || position !== at + shift) && equal(walk, item, before.value)) {
      kept[position] ||= SAME_POSITION
      return before
    }
    // Rows that nothing tells apart are all paired with one, which only the first is compared with.
    const route = describe(walk, item, kept[position] === SAME_ID ? undefined : before, likeness)
    // What has been opened has told the finder of its own dropped parts.
    if (route === before || before.contents) kept[position] = likeness
    return route
  }

  const list = createListWriter(walk, old)
  for (let at = 0, next = 0; at < items.length;) {
    let count = 1
    let route: Route
    if (runs[next] === at) {
      const [source, start] = [runs[next + 2] as Opened, runs[next + 3] as number]
      count = runs[next + 1] as number
      next += 4
      route = childOf(source, start)
      if (source === old) shift = start - at
    } else route = routeOf(items[at], at)
    if (!route) return IN_CYCLE
    list.add(items[at], route, count)
    if (at === unchanged && (route as Place).parent === old && (route as Place).offset === at)
      unchanged += count
    at += count
  }
  if (old && unchanged === items.length && unchanged === oldItems.length) return old
  walk.finder.noteDropped(
    old,
    dropped.filter((at) => !kept[at]),
  )
  return list.finish(items)
}
