import { isObject, isPlainObject, isRegular, type Dictionary } from '../values/kinds.ts'
import { contentsOf, isBig } from './contents.ts'
import { standsFor } from './leaves.ts'
import { enter, wasCostly, type Walk } from './walk.ts'

/**
 * Whether the page's copy of an old value can stand for a new one, which is the common case after a refetch or under
 * a `view`. It gives up on a cycle, and on a big collection, whose rows the diff then compares.
 */
export const equal = (walk: Walk, value: unknown, old: unknown): boolean =>
  Object.is(value, old) || (isObject(value) && isObject(old) && equalObjects(walk, value, old))

function equalObjects(walk: Walk, value: object, old: object): boolean {
  const verdict = walk.verdicts?.get(value)
  if (verdict?.old === old) return verdict.isEqual
  // An object that has moved here keeps its own identity, and does not take that of an equal one.
  if (walk.finder.recall(value) || isBig(old) || !enter(walk, value)) return false

  const start = walk.work
  let isEqual = equalInside(walk, value, old)
  walk.ancestors.pop()
  isEqual &&= !hasMoved(walk, value)
  if (wasCostly(walk, start)) (walk.verdicts ??= new Map()).set(value, { old, isEqual })
  return isEqual
}

/** Whether an object that equals what its path held is in fact another old one. Only the first few are searched for. */
function hasMoved({ finder, ancestors }: Walk, value: object): boolean {
  if (!finder.hasMissedFew()) return false
  if (finder.find(value, ancestors.length)) return true
  finder.noteMissed(value)
  return false
}

function equalInside(walk: Walk, value: object, old: object): boolean {
  if (Array.isArray(value)) {
    if (!Array.isArray(old) || !equalLists(walk, value, old)) return false
    if (isRegular(value)) return isRegular(old)
  } else if (isPlainObject(value)) return isPlainObject(old) && equalRecords(walk, value, old)

  const one = contentsOf(value)
  if (!one) return standsFor(old, value)
  const other = contentsOf(old)
  return (
    one.kind === other?.kind &&
    equalLists(walk, one.keys ?? [], other.keys ?? []) &&
    equalLists(walk, one.values, other.values)
  )
}

function equalRecords(walk: Walk, value: Dictionary, old: Dictionary): boolean {
  const keys = Object.keys(old)
  walk.work += keys.length
  let at = 0
  for (const key in value) if (key !== keys[at++] || !equal(walk, value[key], old[key])) return false
  return at === keys.length
}

function equalLists(walk: Walk, items: unknown[], others: unknown[]): boolean {
  if (items.length !== others.length) return false
  walk.work += items.length
  // With `at`, as an index here would make the engine box every number of a list of numbers for good.
  for (let at = 0; at < items.length; at++) if (!equal(walk, items.at(at), others.at(at))) return false
  return true
}
