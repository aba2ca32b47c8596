import { isSame } from './equal.ts'

/** A stretch where two lists differ: `before[from..to]` has become `after[start..end]`. The ends are exclusive. */
export interface Gap {
  from: number
  to: number
  start: number
  end: number
}

type Rows = readonly unknown[]

/** Over a longer stretch, the engine's own search beats a loop, though it cannot be told where to stop. */
const SHORT = 64

/**
 * Finds where two lists differ, by the identity of their rows. All that lies between the gaps is the same in both, so
 * a row that moved counts as removed and added. Gives nothing if more than `most` rows seem to be new.
 *
 * Unlike `pair`, it builds no index of the rows, which would cost more than many a filter does. `undefined` matches
 * nothing, since it may stand for a hole.
 */
export function findGaps(before: Rows, after: Rows, most: number): Gap[] | undefined {
  const gaps: Gap[] = []
  let added = 0

  function search({ from, to, start, end }: Gap): void {
    const commonEnd = countCommonEnd(before, to, after, end, Math.min(to - from, end - start))
    to -= commonEnd
    end -= commonEnd
    while (added <= most) {
      const common = countCommon(before, from, after, start, Math.min(to - from, end - start))
      from += common
      start += common
      const rest = { from, to, start, end }
      const stretch = untilNextMatch(before, after, rest, most)
      if (!stretch) {
        if (from < to || start < end) gaps.push(rest)
        added += end - start
        // After so many gaps, the rest is likely to be as full of them.
        if (gaps.length > SHORT + most / 8 && added / end > (2 * most) / after.length) added = Infinity
        return
      }
      // The match may lie beyond others, which a search of the shorter stretch finds.
      search(stretch)
      from = stretch.to
      start = stretch.end
    }
  }

  search({ from: 0, to: before.length, start: 0, end: after.length })
  return added > most ? undefined : gaps
}

// An edit spends most of its time in these two loops, and a call to `isSame` would double that.

function countCommon(before: Rows, from: number, after: Rows, start: number, most: number): number {
  for (let count = 0; count < most; count++) {
    const row = before[from + count]
    if (!Object.is(row, after[start + count]) || row === undefined) return count
  }
  return most
}

function countCommonEnd(before: Rows, to: number, after: Rows, end: number, most: number): number {
  for (let count = 1; count <= most; count++) {
    const row = before[to - count]
    if (!Object.is(row, after[end - count]) || row === undefined) return count - 1
  }
  return most
}

/**
 * The part of a gap that comes before some row that both lists have. It picks an old row ever further ahead, and looks
 * for that twice as far, so the work is in proportion to the size of the change.
 */
function untilNextMatch(
  before: Rows,
  after: Rows,
  { from, to, start, end }: Gap,
  most: number,
): Gap | undefined {
  if (from === to || start === end) return undefined
  const longest = Math.max(to - from, end - start)
  for (let reach = 1; reach <= longest; reach *= 2) {
    const picked = from + Math.min(reach, (to - from) >> 1)
    const row = before[picked]
    const limit = Math.min(end, start + Math.min(2 * reach, reach + most) + 1)
    const at = findBetween(after, row, start, limit)
    if (at < limit) return { from, to: picked, start, end: at }
  }
  return undefined
}

/** The index of a row from `start` on, or else one that is no less than `limit`. */
function findBetween(rows: Rows, row: unknown, start: number, limit: number): number {
  if (row === undefined) return limit
  let at = limit - start > SHORT ? rows.indexOf(row, start) : start
  if (at < 0) return limit
  while (at < limit && !isSame(row, rows[at])) at++
  return at
}
