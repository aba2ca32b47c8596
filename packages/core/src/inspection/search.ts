import { isObject } from '../values/kinds.ts'
import { contentsOf, type Contents } from './contents.ts'
import { preview } from './preview.ts'

/** These hold for each top-level key, so that a big one does not use up the search. */
const MOST_FOUND = 100
const MOST_SEARCHED = 500_000
const DEEPEST = 30

/** The positions of the entries that match or lead to a match, each with what was found inside it. */
export type Found = Map<number, Found>

/** Finds the entries whose key or value has a text in it, in any case. `filter` is in lower case. */
export function search(state: Contents, filter: string): { found?: Found; isPartial?: boolean } {
  const ancestors = new Set<unknown>()
  let left = { matches: 0, entries: 0 }
  let isPartial = false

  const matches = (value: unknown): boolean =>
    (typeof value === 'string' || typeof value === 'number' ? `${value}` : preview(value))
      .toLowerCase()
      .includes(filter)

  function searchIn({ size, isKeyed, keyAt, valueAt }: Contents): Found {
    const found: Found = new Map()
    for (let at = 0; at < size; at++) {
      if (!ancestors.size) left = { matches: MOST_FOUND, entries: MOST_SEARCHED }
      if (left.entries-- <= 0 || left.matches <= 0 || ancestors.size > DEEPEST) {
        isPartial = true
        break
      }
      const value = valueAt(at)
      const inner = isObject(value) && !ancestors.has(value) ? searchInside(value) : undefined
      const isMatch = (isKeyed && matches(keyAt(at))) || (!inner && !ancestors.has(value) && matches(value))
      if (isMatch) left.matches--
      if (isMatch || inner?.size) found.set(at, inner ?? new Map())
    }
    return found
  }

  /** Nothing for a value that has no entries, such as a Date. */
  function searchInside(value: object): Found | undefined {
    ancestors.add(value)
    try {
      const contents = contentsOf(value)
      return contents?.size ? searchIn(contents) : undefined
    } catch {
      return undefined
    } finally {
      ancestors.delete(value)
    }
  }

  const found = searchIn(state)
  return { found, isPartial }
}
