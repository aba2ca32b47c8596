import { storeError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import type { Slots } from '../sync/apply.ts'
import { isObject, isPlainObject, type Dictionary } from '../values/kinds.ts'
import { printPath } from '../values/paths.ts'
import { isPlainData } from './plain-data.ts'
import { shallowEqual } from './shallow-equal.ts'

/**
 * Deltas name rows by position, so an array, Map or Set that the page sorts or fills in place spoils the mirror. This
 * notices that when a delta builds on it. A production bundle leaves it out.
 */
export interface Audit {
  /** Notes how the collections in a value are now. What it shares with `earlier`, a value already noted, is skipped. */
  remember(value: unknown, earlier?: unknown): void
  /** Reports any value that a delta has used, if it is a remembered collection and has changed since. */
  check(slots: Slots): void
}

/** A path, as a list that leads from its last key up to the top. */
interface Trail {
  key: unknown
  parent?: Trail
}

export function createAudit(report: (error: unknown) => void): Audit {
  const noted = new WeakMap<object, { trail?: Trail; items: unknown[] }>()

  function remember(root: unknown, earlierRoot?: unknown): void {
    const visited = new Set<unknown>()
    const stack: { value: unknown; earlier: unknown; trail?: Trail }[] = [
      { value: root, earlier: earlierRoot },
    ]
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { value, earlier, trail } = next
      if (!isObject(value) || value === earlier || noted.has(value) || visited.has(value)) continue
      const visit = (key: unknown, child: unknown, old: unknown): void => {
        if (!isObject(child) || child === old) return
        visited.add(value)
        stack.push({ value: child, earlier: old, trail: { key, parent: trail } })
      }
      const items = itemsOf(value)
      if (items) noted.set(value, { trail, items })
      const old = Object(earlier) as Dictionary
      if (Array.isArray(value)) {
        // After an insertion or a removal, the later rows lie at the same distance from the end.
        const shift = Array.isArray(old) ? old.length - value.length : 0
        value.forEach((row, at) => row !== old[at + shift] && visit(at, row, old[at]))
      } else if (value instanceof Map) {
        value.forEach((child, key) => visit(key, child, old instanceof Map && old.get(key)))
      } else if (isPlainObject(value)) for (const key in value) visit(key, value[key], old[key])
    }
  }

  function check(value: unknown): void {
    const note = isObject(value) && noted.get(value)
    if (!note) return
    const items = itemsOf(value) ?? []
    if (items.length === note.items.length && items.every((item, at) => Object.is(item, note.items[at])))
      return
    noted.delete(value)
    const noun = Array.isArray(value) ? 'array' : value instanceof Map ? 'Map' : 'Set'
    const message = `The page changed the ${noun} at ${pathOf(note.trail)} in place. Change a copy, as toSorted() does.`
    report(storeError('MUTATED_STATE', message))
  }

  return { remember, check: (slots) => new Set([...slots, ...(slots.sources ?? [])]).forEach(check) }
}

/**
 * The page keeps the value of a `setState` or `setIn` as its copy of the worker's. This returns a function that reports if
 * the value has been changed in place since, in which case the two differ.
 */
export function watchForChanges(value: unknown, method: string): (report: (error: unknown) => void) => void {
  const partsOf = (object: object): unknown[] =>
    object instanceof Date ? [+object] : (itemsOf(object) ?? Object.values(object))
  const objects = isPlainData(value) ? [...inspect(value)] : []
  const before = objects.map(partsOf)
  return (report) => {
    if (objects.every((object, at) => shallowEqual(partsOf(object), before[at]))) return
    const message = `The page changed a value after it gave it to ${method}. Change a copy, or give one.`
    report(storeError('MUTATED_STATE', message))
  }
}

/** A copy of a collection's items. Other objects have none. */
function itemsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return Array.from(value)
  return value instanceof Map || value instanceof Set ? [...value.values()] : undefined
}

function pathOf(last?: Trail): string {
  const keys = []
  for (let trail = last; trail; trail = trail.parent) keys.push(trail.key)
  return printPath(keys.reverse())
}
