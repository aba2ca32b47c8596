import { countCommon } from './gaps.ts'

/** How many argument lists `memo` and `derivedList` remember. */
const MOST_RECENT = 8

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a === b || a.length !== b.length) return a === b
  let at = countCommon(a, 0, b, 0, a.length)
  while (at < a.length && Object.is(a[at], b[at])) at++
  return at === a.length
}

/** Puts an entry first among the recent ones, in the place of `outdated` or else of the oldest. */
export function remember<Entry>(recent: Entry[], entry: Entry, outdated: Entry = entry): void {
  forget(recent, outdated)
  if (recent.unshift(entry) > MOST_RECENT) recent.pop()
}

export function forget<Entry>(recent: Entry[], entry: Entry): void {
  const at = recent.indexOf(entry)
  if (at >= 0) recent.splice(at, 1)
}
