import { isObject } from '../common/values.ts'
import { BIG, isIndex, positionsIn, type Contents } from './contents.ts'
import { Kept } from './kept.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, fresh, type Opened, type Route } from './place.ts'
import { DELETED, EDIT, type Step } from './steps.ts'
import type { Walk } from './walk.ts'

/** Past this many changed keys, an object crosses better as a list of keys and a list of values. */
const MOST_CHANGES = 500
/** What an edit costs the page besides the new values. */
const EDIT_WEIGHT = 4

/** Describes an object as an edit of the old one, or of an empty one. Returns nothing if too many keys have changed for that. */
export function diffObject(walk: Walk, value: object, contents: Contents, old?: Opened): Route | undefined {
  const { values } = contents
  const keys = contents.keys as string[]
  const oldKeys = (old?.contents.keys ?? []) as string[]
  const oldPositions = old && keys.map(positionsIn(oldKeys))
  const base = oldPositions && keepsOrder(keys, oldPositions) ? old : undefined

  const changed: number[] = []
  const deleted: string[] = []
  /** Infinite once the object holds something that must keep its identity. */
  let wholeWeight = 1
  let nextOld = 0
  for (let at = 0; at < keys.length; at++) {
    const oldAt = base && oldPositions ? oldPositions[at] : -1
    while (nextOld <= oldAt) if (nextOld++ < oldAt) deleted.push(oldKeys[nextOld - 1])
    if (oldAt < 0 || !walk.equal(values[at], base?.contents.values[oldAt])) changed.push(at)
    else wholeWeight += isObject(values[at]) ? Infinity : weighPrimitive(values[at])
    if (changed.length > MOST_CHANGES) return undefined
  }
  while (base && nextOld < oldKeys.length) deleted.push(oldKeys[nextOld++])
  if (deleted.length > MOST_CHANGES) return undefined
  if (base && !changed.length && !deleted.length) return base
  if (old && oldPositions) {
    walk.finder.noteDropped(
      old,
      base && !deleted.length ? changed.map((at) => oldPositions[at]) : lostKeys(old, oldPositions, changed),
    )
  }

  const changes: [position: number, route: Route][] = []
  let editWeight = EDIT_WEIGHT + deleted.length
  for (const at of changed) {
    const child = values[at]
    const before = old && oldPositions && oldPositions[at] >= 0 ? childOf(old, oldPositions[at]) : undefined
    const isEqual = !base && before && isObject(child) && walk.equal(child, before.value)
    const route = isEqual ? before : (walk.find(child) ?? walk.describe(child, before))
    wholeWeight += typeof route === 'number' ? route : Infinity
    editWeight += typeof route === 'number' ? route : 1
    if (!base || route !== before) changes.push([at, route])
  }
  if (base && !changes.length && !deleted.length) return base
  if (wholeWeight <= editWeight) return wholeWeight

  const { writer } = walk
  const byKey = keys.length > BIG && !isIndex(keys.at(-1))
  const edit: Step = [EDIT, writer.slotOf(base ?? fresh({}, 1)), byKey]
  for (const key of deleted) edit.push(DELETED, key)
  for (const [at, route] of changes) writer.addChange(edit, keys[at], values[at], route)
  return writer.make(value, edit, editWeight)
}

/** An edit leaves the old keys in their order, and adds new ones after them, or among them if they are integers. */
function keepsOrder(keys: string[], oldPositions: number[]): boolean {
  let last = -1
  return oldPositions.every((oldAt, at) => {
    if (oldAt < 0 && !isIndex(keys[at])) last = Infinity
    if (oldAt < 0) return true
    const follows = oldAt > last
    last = oldAt
    return follows
  })
}

/** The positions of the old keys that have gone or changed. */
function lostKeys(old: Opened, oldPositions: number[], changed: number[]): Iterable<number> {
  const kept = new Kept(old.contents.values.length)
  let next = 0
  oldPositions.forEach((oldAt, at) => (changed[next] === at ? next++ : kept.add(oldAt, 1)))
  return kept.gaps()
}
