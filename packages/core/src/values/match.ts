import { countWhile } from './count-while.ts'
import { isEqual, isSame } from './equal.ts'
import { fingerprint } from './fingerprint.ts'
import { isObject, isPlainObject, isPlainPrimitive, type Dictionary } from './kinds.ts'
import { idFieldOf, NEW, pair } from './pair.ts'

/*
 * Which old row each new one stems from, for those who act on the answer or show it. A wrong guess by `pair` costs only
 * bytes. Here it could undo the wrong row, so this pairs on evidence first, and says which pairs had none.
 */

/** The position of a row that is not there. */
export const NOWHERE: number = NEW

export class Match {
  /** For each new row, the position of an old one, or NOWHERE. */
  readonly sources: Int32Array
  /** For each old row, 1 if it is a source. */
  readonly taken: Uint8Array
  /** The new rows whose source is a guess. */
  readonly guesses = new Set<number>()
  /** Whether a row that came could be an edit of one that went. */
  isUnclear = false
  /** Set if the new rows hold their own positions: `'rewritten'` if that took new numbers for old rows. */
  numbering?: 'kept' | 'rewritten'
  readonly #old: unknown[]
  readonly #next: unknown[]

  /** Pairs what is identical. */
  constructor(old: unknown[], next: unknown[]) {
    this.#old = old
    this.#next = next
    this.sources = new Int32Array(next.length).fill(NOWHERE)
    this.taken = new Uint8Array(old.length)
    // Among many equal items, as in a grid, this is the likeliest pairing.
    if (old.length === next.length) this.pairInPlace(isSame)
    this.pairBy((rows) => rows)
  }

  link(from: number, to: number): void {
    this.sources[to] = from
    this.taken[from] = 1
  }

  /** The positions of the rows that have no partner yet. */
  leftovers(): { gone: number[]; come: number[] } {
    const [gone, come]: number[][] = [[], []]
    for (let at = 0; at < this.taken.length; at++) if (!this.taken[at]) gone.push(at)
    for (let at = 0; at < this.sources.length; at++) if (this.sources[at] === NOWHERE) come.push(at)
    return { gone, come }
  }

  pairInPlace(areAlike: (old: unknown, next: unknown) => boolean): void {
    for (let at = 0; at < this.sources.length; at++) {
      const areFree = this.sources[at] === NOWHERE && this.taken[at] === 0
      if (areFree && areAlike(this.#old[at], this.#next[at])) this.link(at, at)
    }
  }

  /** Pairs the leftovers that have the same key, if they pass `confirm`, and gives the new ones' positions. */
  pairBy(
    keysOf: (rows: unknown[]) => unknown[],
    confirm?: (old: unknown, next: unknown) => boolean,
  ): number[] {
    const { gone, come } = this.leftovers()
    if (!gone.length || !come.length) return []
    const [old, next] = [gone.map((at) => this.#old[at]), come.map((at) => this.#next[at])]
    const { start, sources } = pair(keysOf(old), keysOf(next), true)
    return come.filter((to, at) => {
      const source = at < start ? at : (sources[at - start] ?? at + gone.length - come.length)
      if (source === NOWHERE || confirm?.(old[source], next[at]) === false) return false
      this.link(gone[source], to)
      return true
    })
  }
}

/** For the keys of an object or a Map, and the members of a Set. */
export function matchKeys(old: unknown[], next: unknown[]): Match {
  const match = new Match(old, next)
  match.pairInPlace(isEqual)
  return match
}

/** For the rows of an array. `all` is the whole new list, where the two that are given are only what differs. */
export function matchRows(old: unknown[], next: unknown[], all = next): Match {
  const match = new Match(old, next)
  match.pairInPlace(isEqual)
  const { gone, come } = match.leftovers()
  const counters = all.length > 1 || old.length > 1 ? countersOf(all) : []
  const idField = idFieldOf(all.slice(0, 1))
  if (counters.some((field) => field !== idField) && all.length > 1) match.numbering = 'kept'
  if (!gone.length || !come.length) return match

  const isRenumbered = (to: number, fields: string[]): boolean =>
    fields.some(
      (field) => (Object(old[match.sources[to]]) as Dictionary)[field] !== (next[to] as Dictionary)[field],
    )
  // An id that equals the row's position may be no more than that. The rows' other fields have the first word then.
  const doubtedIds = counters.filter((field) => field === idField)
  if (!doubtedIds.length) match.pairBy(uniquely(idOf))
  const copies = match.pairBy(
    uniquely((row) => sketchOf(without(row, counters))),
    (one, other) => isEqual(without(one, counters), without(other, counters)),
  )
  const renamed = copies.filter((to) => isRenumbered(to, doubtedIds))
  if (doubtedIds.length && !renamed.length) match.pairBy(uniquely(idOf))
  // Two rows that trade places and ids look just like two that trade all else.
  if (old.length === next.length) for (const to of renamed) match.guesses.add(to)

  const placed = pairByPlace(match, old, next, renamed.length ? () => undefined : idOf)
  // One row that is replaced by a similar one is as good as known to be edited.
  const isOnlyEdit = (to: number): boolean =>
    gone.length + come.length === 2 && haveEqualField(without(old[match.sources[to]], counters), next[to])
  for (const to of placed) if (!isOnlyEdit(to)) match.guesses.add(to)
  if (come.some((to) => match.sources[to] !== NOWHERE && isRenumbered(to, counters)))
    match.numbering = 'rewritten'
  return match
}

/** Takes a row that stands where another has gone for an edit of that one, unless their ids say otherwise. */
function pairByPlace(match: Match, old: unknown[], next: unknown[], trustedId: typeof idOf): number[] {
  const { gone, come } = match.leftovers()
  match.isUnclear =
    gone.some((at) => trustedId(old[at]) === undefined) &&
    come.some((at) => trustedId(next[at]) === undefined)
  return come.filter((to) => {
    if (to && match.sources[to - 1] === NOWHERE) return false
    const from = to && match.sources[to - 1] + 1
    const isFree = match.taken[from] === 0 && trustedId(old[from]) === trustedId(next[to])
    if (isFree) match.link(from, to)
    return isFree
  })
}

const haveEqualField = (one: unknown, other: unknown): boolean =>
  isObject(one) &&
  isObject(other) &&
  Object.entries(one).some(([key, value]) => isSame(value, (other as Dictionary)[key]))

/** The value of a field that is named as ids are. */
export function idOf(row: unknown): unknown {
  const field = idFieldOf([row])
  return field && (row as Dictionary)[field]
}

/** The fields in which each row has its position, counted from 0 or from 1. */
function countersOf(rows: unknown[]): string[] {
  const [first] = rows
  if (!isPlainObject(first)) return []
  return Object.keys(first).filter((field) => {
    const start = first[field]
    return (
      (start === 0 || start === 1) &&
      rows.every((row, at) => (row as Dictionary | null)?.[field] === start + at)
    )
  })
}

const without = (row: unknown, fields: string[]): unknown =>
  isPlainObject(row) && fields.length
    ? Object.fromEntries(Object.entries(row).filter(([field]) => !fields.includes(field)))
    : row

/** A text that equal rows share. It leaves out what lies deeper, which may be big. */
const sketchOf = (row: unknown): string =>
  fingerprint(
    isObject(row) && !ArrayBuffer.isView(row) ? Object.values(row).filter(isPlainPrimitive) : typeof row,
  )

/** Gives each row its key, or one that pairs with nothing if it has none, or shares it with another row. */
const uniquely =
  (keyOf: (row: unknown) => unknown) =>
  (rows: unknown[]): unknown[] => {
    const keys = rows.map(keyOf)
    const counts = new Map<unknown, number>()
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
    return keys.map((key) => (key !== undefined && counts.get(key) === 1 ? key : {}))
  }

/** The fewest new rows that must have moved for all others to have kept their order. Nothing if none has. */
export function movedRows(sources: Int32Array): Set<number> | undefined {
  /** For each length, the row that ends a rising series of that length on the lowest source. */
  const ends: number[] = []
  const previous = new Int32Array(sources.length)
  let paired = 0
  for (let at = 0; at < sources.length; at++) {
    if (sources[at] === NOWHERE) continue
    let length = ends.length
    if (length && sources[ends[length - 1]] > sources[at])
      length = countWhile(length, (index) => sources[ends[index]] < sources[at])
    previous[at] = length ? ends[length - 1] : NOWHERE
    ends[length] = at
    paired++
  }
  if (ends.length === paired) return undefined
  const moved = new Set(sources.keys())
  for (let at = ends[ends.length - 1]; at !== NOWHERE; at = previous[at]) moved.delete(at)
  return moved
}
