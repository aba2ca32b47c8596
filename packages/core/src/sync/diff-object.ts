import { isIndex } from '../values/entries.ts'
import { isObject } from '../values/kinds.ts'
import { BIG, type Contents } from './contents.ts'
import { describe } from './diff-value.ts'
import { equal } from './equal.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, IN_CYCLE, type Opened, type Place, type Route } from './place.ts'
import { DELETED, EDIT, MADE, type Step } from './steps.ts'
import type { Walk } from './walk.ts'
import { addPart, recipe } from './writer.ts'

/** Past this many changed keys, an object crosses better as a list of keys and a list of values. */
const MOST_CHANGES = 500
/** What an edit costs the page besides the new values. */
const EDIT_WEIGHT = 4

/**
 * Describes an object as an edit of the old one, or of an empty one. Returns nothing if too many keys have changed for
 * that, or their order: an edit adds new keys after the old ones, or among them if they are integers.
 */
export function diffObject(walk: Walk, value: object, contents: Contents, old?: Opened): Route | undefined {
  const { values } = contents
  const keys = contents.keys as string[]
  const oldKeys = (old?.contents.keys ?? []) as string[]

  const changes: [at: number, before?: Place][] = []
  const deleted: number[] = []
  /** Infinite once the object holds something that must keep its identity. */
  let wholeWeight = 1
  let oldAt = 0
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]
    while (oldAt < oldKeys.length && oldKeys[oldAt] !== key && !Object.hasOwn(value, oldKeys[oldAt])) {
      deleted.push(oldAt++)
    }
    if (old && oldKeys[oldAt] === key) {
      const child = values[at]
      if (!equal(walk, child, old.contents.values[oldAt++])) changes.push([at, childOf(old, oldAt - 1)])
      else wholeWeight += isObject(child) ? Infinity : weighPrimitive(child)
    } else if (oldAt < oldKeys.length && !isIndex(key)) return undefined
    else changes.push([at])
    if (changes.length > MOST_CHANGES) return undefined
  }
  while (oldAt < oldKeys.length) deleted.push(oldAt++)
  if (deleted.length > MOST_CHANGES) return undefined

  const edit: Step = [EDIT, 0, keys.length > BIG && !isIndex(keys.at(-1))]
  for (const position of deleted) edit.push(DELETED, oldKeys[position])
  let editWeight = EDIT_WEIGHT + deleted.length
  for (const [at, before] of changes) {
    const child = values[at]
    const route = describe(walk, child, before)
    if (!route) return IN_CYCLE
    if (isObject(before?.value) && !before.contents) deleted.push(before.offset as number)
    if (typeof route === 'number') {
      edit.push(keys[at], child)
      editWeight += route
      wholeWeight += route
    } else {
      wholeWeight = Infinity
      if (route === before) continue
      edit.push(MADE, keys[at])
      editWeight += addPart(walk, edit, route)
    }
  }
  walk.finder.noteDropped(old, deleted)
  if (old && editWeight === EDIT_WEIGHT) return old
  return wholeWeight <= editWeight ? wholeWeight : recipe(edit, editWeight, old)
}
