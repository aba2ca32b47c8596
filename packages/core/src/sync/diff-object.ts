import { isObject } from '../common/values.ts'
import { BIG, isIndex, positionsIn, unmarked, type Contents } from './contents.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, fresh, type Opened, type Route } from './place.ts'
import { DELETED, EDIT, type Step } from './steps.ts'
import type { Walk } from './walk.ts'

/** Past this many changed keys, an object crosses better as a list of keys and a list of values. */
const MOST_CHANGES = 500
/** What an edit costs the page besides the new values. */
const EDIT_WEIGHT = 4

/** How an object's keys differ from the old one's. */
interface KeyChanges {
  /** For each key, its old position or -1. */
  positions: number[]
  /** The old positions of the keys that have gone. */
  deleted: number[]
  /** An edit leaves the old keys in their order, and adds new ones after them, or among them if they are integers. */
  keepsOrder: boolean
}

/** Describes an object as an edit of the old one, or of an empty one. Returns nothing if too many keys have changed for that. */
export function diffObject(walk: Walk, value: object, contents: Contents, old?: Opened): Route | undefined {
  const { values } = contents
  const keys = contents.keys as string[]
  const oldKeys = (old?.contents.keys ?? []) as string[]
  const oldValues = old?.contents.values ?? []
  const moves = areSame(keys, oldKeys) ? undefined : compareKeys(keys, oldKeys)
  const base = !moves || moves.keepsOrder ? old : undefined
  const deleted = moves?.deleted ?? []

  const changed: number[] = []
  for (let at = 0; at < keys.length; at++) {
    const oldAt = moves ? moves.positions[at] : at
    if (base && oldAt >= 0 && walk.equal(values[at], oldValues[oldAt])) continue
    if (changed.push(at) > MOST_CHANGES) return undefined
  }
  if (deleted.length > MOST_CHANGES) return undefined

  const { writer, finder } = walk
  const edit: Step = [EDIT, 0, keys.length > BIG && !isIndex(keys.at(-1))]
  if (base) for (const oldAt of deleted) edit.push(DELETED, oldKeys[oldAt])
  if (old && deleted.length) finder.noteDropped(old, deleted)
  let editWeight = EDIT_WEIGHT + deleted.length
  let wholeWeight = 1
  for (const at of changed) {
    const oldAt = moves ? moves.positions[at] : at
    const before = old && oldAt >= 0 ? childOf(old, oldAt) : undefined
    const child = values[at]
    const isEqual = before && !base && isObject(child) && walk.equal(child, before.value)
    const route = isEqual ? before : (walk.find(child) ?? walk.describe(child, before))
    if (old && isObject(before?.value) && !isEqual && !before.contents) finder.noteDropped(old, [oldAt])
    wholeWeight += typeof route === 'number' ? route : Infinity
    if (!base || route !== before) editWeight += writer.addChange(edit, keys[at], child, route)
  }
  if (base && editWeight === EDIT_WEIGHT) return base

  // The object crosses whole if that is lighter, and if nothing in it has an identity to keep.
  for (let at = 0, next = 0; at < keys.length && wholeWeight <= editWeight; at++) {
    if (changed[next] === at) next++
    else wholeWeight += isObject(values[at]) ? Infinity : weighPrimitive(values[at])
  }
  if (wholeWeight <= editWeight) return wholeWeight
  edit[1] = writer.slotOf(base ?? fresh({}, 1))
  return writer.make(value, edit, editWeight)
}

const areSame = (keys: string[], oldKeys: string[]): boolean =>
  keys === oldKeys || (keys.length === oldKeys.length && keys.every((key, at) => key === oldKeys[at]))

function compareKeys(keys: string[], oldKeys: string[]): KeyChanges {
  const positions = keys.map(positionsIn(oldKeys))
  const kept = new Uint8Array(oldKeys.length)
  let keepsOrder = true
  let last = -1
  positions.forEach((oldAt, at) => {
    if (oldAt >= 0) {
      keepsOrder &&= oldAt > last
      last = oldAt
      kept[oldAt] = 1
    } else if (!isIndex(keys[at])) last = Infinity
  })
  return { positions, deleted: unmarked(kept), keepsOrder }
}
