import { isObject } from '../values/kinds.ts'
import { isEditable } from './diff-text.ts'
import { equal } from './equal.ts'
import { weighPrimitive } from './leaves.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { find, type Walk } from './walk.ts'
import { canRunFrom } from './write-list.ts'

/** A shorter run of short strings costs more to describe than to send. Other primitives are lighter still. */
const FEWEST_STRINGS = 4
const FEWEST_NUMBERS = 12
/** How far past the last run to look for the next item at first, which is where a filter leaves it. */
const LOOKAHEAD = 64

/** `count` items from `at` on, which the page has in `list`, from `start` on. */
export interface Run {
  at: number
  count: number
  list: Opened
  start: number
}

export interface Alignment {
  runs: Run[]
  /** The positions of the objects and long strings that are in no run. */
  loose: number[]
}

/** Finds the runs of a list that the page has already: the same items anywhere, or with `byValue` equal ones where they are expected. */
export function align(walk: Walk, items: unknown[], old: Opened | undefined, byValue: boolean): Alignment {
  const runs: Run[] = []
  const loose: number[] = []
  const oldItems = old?.contents.values ?? []
  /** How far the last run of the old list lay from its new position. The next item most likely lay as far. */
  let shift = 0
  /** The list that the last run came from, and where in that it ended. */
  let source = old
  let end = 0
  /** Guesses that fail are made less and less often, and look farther and farther. */
  let guessAt = 0
  let patience = 1

  /** Where the last run's list goes on, after some items were removed or inserted. */
  function guess(at: number, list: Opened): Place | undefined {
    const { values } = list.contents
    const limit = Math.min(end + LOOKAHEAD + patience, values.length)
    for (let start = end; start < limit; start++)
      if (startsRun(items, at, values, start)) return childOf(list, start)
    return undefined
  }

  function matchAt(at: number, start: number): Place | undefined {
    if (!old || start < 0 || start >= oldItems.length) return undefined
    const item = items[at]
    const isMatch =
      startsRun(items, at, oldItems, start) ||
      (byValue && isObject(item) && equal(walk, item, oldItems[start]))
    return isMatch ? childOf(old, start) : undefined
  }

  function locate(at: number): Place | undefined {
    if (at < guessAt) return find(walk, items[at]) ?? matchAt(at, at + shift)
    guessAt = at + patience
    patience *= 2
    const shiftAtEnd = oldItems.length - items.length
    const expected =
      (source && guess(at, source)) ??
      matchAt(at, at + shift) ??
      (shiftAtEnd === shift ? undefined : matchAt(at, at + shiftAtEnd))
    if (expected) guessAt = patience = 1
    return expected ?? find(walk, items[at])
  }

  for (let at = 0; at < items.length; at++) {
    const first = locate(at)
    // The search may have reached the old list by itself.
    const list = old && first?.parent?.value === old.value ? old : first?.parent
    if (!list || !canRunFrom(list, old)) {
      if (isEditable(items[at])) loose.push(at)
      continue
    }
    const { values } = list.contents
    const start = first?.offset as number
    let count = sharedRun(items, at, values, start, items.length)
    // Where one row has been copied, as by a refetch, so have the next.
    if (!count) {
      do count++
      while (isObject(items[at + count]) && equal(walk, items[at + count], values[start + count]))
    }
    source = list
    end = start + count
    if (list === old) shift = start - at
    runs.push({ at, count, list, start })
    at += count - 1
  }
  return { runs, loose }
}

/** The positions of the old list's objects and long strings that are in none of the runs. */
export function leftOut(old: Opened, runs: Run[]): number[] {
  const { values } = old.contents
  // Most edits leave a run at each end, and so little to mark.
  const [head, tail] = [runs[0], runs.at(-1)]
  const from = head?.list === old && !head.start ? head.count : 0
  const to = tail?.list === old && tail.start + tail.count === values.length ? tail.start : values.length
  const positions: number[] = []
  if (from >= to) return positions
  const isInRun = new Uint8Array(to - from)
  for (const { list, start, count } of runs) {
    if (list !== old) continue
    if (count === 1) isInRun[start - from] = 1
    else isInRun.fill(1, Math.max(start - from, 0), Math.max(start - from + count, 0))
  }
  for (let at = 0; at < isInRun.length; at++) {
    if (isInRun[at] && (at = isInRun.indexOf(0, at)) < 0) break
    if (isEditable(values[from + at])) positions.push(from + at)
  }
  return positions
}

/** Whether a run that is worth describing starts at `at` in one list and at `start` in the other. */
function startsRun(items: unknown[], at: number, others: unknown[], start: number): boolean {
  const item = items[at]
  if (!Object.is(item, others[start])) return false
  if (isObject(item)) return true
  const worth = typeof item === 'string' ? FEWEST_STRINGS / weighPrimitive(item) : FEWEST_NUMBERS
  const fewest = Math.min(worth, items.length)
  return sharedRun(items, at, others, start, fewest) >= fewest
}

/** How many items two lists share, from `at` in one and `start` in the other. */
function sharedRun(items: unknown[], at: number, others: unknown[], start: number, enough: number): number {
  const most = Math.min(items.length - at, others.length - start, enough)
  let count = 0
  while (count < most && Object.is(items[at + count], others[start + count])) count++
  return count
}
