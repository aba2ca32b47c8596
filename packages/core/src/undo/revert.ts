import { entriesOf, fromEntries, kindOf, type Entries } from './entries.ts'

/** What lies deeper than this is reverted only where nothing else has changed it. */
const DEEPEST = 200

/**
 * Takes the change from `before` to `after` out of `present`, which other changes have since made from `after`. Where
 * both changed the same value, the later one stays.
 */
export function revert(present: unknown, before: unknown, after: unknown): unknown {
  const reverted = new Map<unknown, unknown>()

  function revertValue(present: unknown, before: unknown, after: unknown, depth: number): unknown {
    if (Object.is(present, after)) return before
    const kind = kindOf(present)
    const canMerge = kind && kind === kindOf(before) && kind === kindOf(after) && depth < DEEPEST
    if (!canMerge || Object.is(before, after)) return present
    // A cycle leads back here, and finds the object as it is.
    if (reverted.has(present)) return reverted.get(present)
    reverted.set(present, present)

    const [now, old, changed] = [present, before, after].map((value) => entriesOf(value, after))
    const entries = keysWithout(now, old, changed).map((key): [unknown, unknown] => {
      if (!now.has(key)) return [key, old.get(key)]
      if (!old.has(key) || !changed.has(key)) return [key, now.get(key)]
      return [key, revertValue(now.get(key), old.get(key), changed.get(key), depth + 1)]
    })
    const result = fromEntries(kind, entries)
    reverted.set(present, result)
    return result
  }

  return revertValue(present, before, after, 0)
}

/** The keys that `now` would have, in their order, had `old` not been changed to `changed`. */
function keysWithout(now: Entries, old: Entries, changed: Entries): unknown[] {
  // A key that `changed` has was either added by it, or has been removed since, unless both others have it too.
  const stays = (key: unknown): boolean => !changed.has(key) || (now.has(key) && old.has(key))
  const [leading, other] = isReordered(now, changed) ? [now, old] : [old, now]

  // What only the other has goes behind the key that it follows there.
  const start = {}
  const followers = new Map<unknown, unknown[]>([[start, []]])
  let anchor: unknown = start
  for (const key of other.keys()) {
    if (leading.has(key)) followers.set((anchor = key), [])
    else followers.get(anchor)?.push(key)
  }
  const withFollowers = (key: unknown): unknown[] => [key, ...(followers.get(key) ?? [])]
  return [start, ...leading.keys()].flatMap(withFollowers).slice(1).filter(stays)
}

/** Whether the keys that both have are in different orders. */
function isReordered(one: Entries, other: Entries): boolean {
  const shared = [...other.keys()].filter((key) => one.has(key))
  return [...one.keys()].filter((key) => other.has(key)).some((key, at) => !Object.is(key, shared[at]))
}
