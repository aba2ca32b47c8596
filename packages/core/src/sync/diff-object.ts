import { isObject } from '../common/values.ts'
import { positionsIn, type Contents } from './contents.ts'
import type { Differ } from './diff.ts'
import { Kept } from './kept.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, literal, type Opened, type Route } from './place.ts'
import { DELETED, EDIT } from './steps.ts'
import { PIECE_WEIGHT } from './writer.ts'

/** Past this many changed keys, an object crosses better as a list of keys and a list of values. */
const MOST_CHANGES = 256
/** What an edit costs the page besides the new values: once, and for each key. */
const EDIT_WEIGHT = 16
const CHANGE_WEIGHT = 4

/** Describes an object as an edit of the old one. Returns nothing if too many keys have changed for that. */
export function diffObject(
  differ: Differ,
  value: object,
  contents: Contents,
  old?: Opened,
): Route | undefined {
  const { values } = contents
  const keys = contents.keys as string[]
  const oldKeys = (old?.contents.keys ?? []) as string[]
  const oldPositions = keys.map(positionsIn(oldKeys))
  // An edit leaves the old keys in their order, and adds new ones after them.
  const base = keepsOrder(oldPositions) ? old : undefined

  const changed: number[] = []
  const deleted: string[] = []
  let reusesObjects = false
  let wholeWeight = 1
  let nextOld = 0
  for (let at = 0; at < keys.length; at++) {
    const oldAt = base ? oldPositions[at] : -1
    while (nextOld <= oldAt) if (nextOld++ < oldAt) deleted.push(oldKeys[nextOld - 1])
    if (oldAt < 0 || !Object.is(base?.contents.values[oldAt], values[at])) changed.push(at)
    else if (isObject(values[at])) reusesObjects = true
    else wholeWeight += weighPrimitive(values[at])
  }
  while (base && nextOld < oldKeys.length) deleted.push(oldKeys[nextOld++])
  if (changed.length + deleted.length > MOST_CHANGES) return undefined

  if (old && (deleted.length || !base)) {
    const kept = new Kept(oldKeys.length)
    for (const oldAt of oldPositions) if (oldAt >= 0) kept.add(oldAt, 1)
    differ.finder.noteDropped(old, kept.gaps())
  }

  const changes: [position: number, route: Route][] = []
  let editWeight = EDIT_WEIGHT + deleted.length
  for (const at of changed) {
    const before = old && oldPositions[at] >= 0 ? childOf(old, oldPositions[at]) : undefined
    const route = differ.route(values[at], before)
    if (typeof route === 'number') {
      wholeWeight += route
      editWeight += route + CHANGE_WEIGHT
    } else reusesObjects = true
    if (!base || route !== before) changes.push([at, route])
  }

  if (base && !changes.length && !deleted.length) return base
  if (!reusesObjects && wholeWeight <= Math.min(editWeight, PIECE_WEIGHT)) return wholeWeight

  const { writer } = differ
  return writer.make(value, [
    EDIT,
    writer.slotOf(base ?? literal({}, 1)),
    keys.length,
    ...deleted.flatMap((key) => [key, DELETED]),
    ...changes.flatMap(([at, route]) => [
      keys[at],
      writer.slotOf(typeof route === 'number' ? literal(values[at], route) : route),
    ]),
  ])
}

const keepsOrder = (oldPositions: number[]): boolean =>
  oldPositions.every(
    (oldAt, at) => oldAt < 0 || !at || (oldPositions[at - 1] >= 0 && oldPositions[at - 1] < oldAt),
  )
