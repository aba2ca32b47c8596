import { isSame } from './equal.ts'
import { isObject, type Dictionary } from './kinds.ts'

export const NEW = -1
/** So many searches of a list cost less than an index of it. */
const MOST_SCANS = 16
const SAMPLE_ROWS = 32

/** Which old item each new one stems from. The lists are the same before `start`, and from `oldEnd` on. */
export interface Pairing {
  start: number
  oldEnd: number
  /** For each new item from `start` on, the position of an old one, or NEW. No position is there twice. */
  sources: Int32Array
  /** For each old item from `start` on, 1 if it is a source. */
  taken: Uint8Array
}

/**
 * Keys are paired only with themselves. Other items are paired by a guess: with themselves, with the row that has
 * their id, or else with what stood in their place. A wrong guess pairs two rows that have little in common.
 */
export function pair(old: unknown[], next: unknown[], areKeys: boolean): Pairing {
  const shorter = Math.min(old.length, next.length)
  let start = 0
  while (start < shorter && isSame(old[start], next[start])) start++
  let oldEnd = old.length
  let end = next.length
  for (; oldEnd > start && end > start && isSame(old[oldEnd - 1], next[end - 1]); end--) oldEnd--

  const sources = new Int32Array(end - start).fill(NEW)
  const taken = new Uint8Array(oldEnd - start)
  if (sources.length && taken.length) {
    const [oldItems, items] = [old.slice(start, oldEnd), next.slice(start, end)]
    const take = (at: number, source: number): boolean => {
      if (taken[source] !== 0) return false
      taken[source] = 1
      sources[at] = start + source
      return true
    }
    pairAlike(oldItems, items, areKeys, take)
    for (let at = 0; at < items.length && !areKeys; at++) {
      const follows = at === 0 || sources[at - 1] !== NEW
      if (sources[at] === NEW && follows) take(at, at ? sources[at - 1] - start + 1 : 0)
    }
  }
  return { start, oldEnd, sources, taken }
}

function pairAlike(
  old: unknown[],
  next: unknown[],
  areKeys: boolean,
  take: (at: number, source: number) => boolean,
): void {
  const field = areKeys ? undefined : idFieldOf(old)
  const idOf = (row: unknown): unknown => (field && isObject(row) ? (row as Dictionary)[field] : row)
  const findItself = finder(() => old)
  const findId = finder(() => old.map(idOf))

  let expected = 0
  for (let at = 0; at < next.length; at++) {
    const item = next[at]
    let source = expected
    const isExpected =
      isSame(item, old[expected]) ||
      (field ? idOf(item) === idOf(old[expected]) : !areKeys && isSame(next[at + 1], old[expected + 1]))
    if (!isExpected) source = findItself(item)
    if (source === NEW && field) source = findId(idOf(item))
    if (take(at, source)) expected = source + 1
  }
}

/** Returns a search of a list, which is made when it is first needed. */
function finder(makeList: () => unknown[]): (item: unknown) => number {
  let list: unknown[] | undefined
  let index: Map<unknown, number> | undefined
  let scans = 0
  return (item) => {
    list ??= makeList()
    if (scans++ < MOST_SCANS) return list.indexOf(item)
    index ??= new Map(list.map((each, at) => [each, at]))
    return index.get(item) ?? NEW
  }
}

/** The names that an id usually has. A field that merely differs in each row may be a position, which a row can change. */
const ID_NAMES = ['id', '_id', 'uuid', 'key']

/** The field that tells rows apart: one whose value is a different string or number in each of a sample of them. */
export function idFieldOf(rows: unknown[]): string | undefined {
  if (!isObject(rows[0]) || ArrayBuffer.isView(rows[0])) return undefined
  const size = Math.min(rows.length, SAMPLE_ROWS)
  const sample = Array.from({ length: size }, (_, at) => rows[Math.floor((at * rows.length) / size)])
  // Any field tells a single row apart.
  return [...ID_NAMES, ...(size > 1 ? Object.keys(rows[0]) : [])].find((field) => {
    const ids = sample.map((row) => (row as Dictionary | undefined)?.[field])
    return ids.every((id) => typeof id === 'string' || typeof id === 'number') && new Set(ids).size === size
  })
}
