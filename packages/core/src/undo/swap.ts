import { isObject, isPlainObject } from '../values/kinds.ts'
import { NOWHERE } from '../values/match.ts'
import type { RowKey } from '../values/table.ts'
import { ABSENT, apply, growthOf, revert, whole } from './change.ts'
import type { Change, Edit, Edits, RowChanges, Whole } from './change.ts'
import { changeBetween, opened } from './compare.ts'
import { weave, type Thread } from './weave.ts'

type Side = 'earlier' | 'later'

/** Two changes in the other order, with the same result. One that is left with nothing to do is missing. */
export interface Swapped {
  /** What the later one does when it comes first. */
  later?: Change
  /** What the earlier one does after that. */
  earlier?: Change
  /** Whether a part of one has passed to the other. They may then never be swapped back. */
  isMixed?: boolean
}

/**
 * Gives nothing if there is no telling what the later change would have done by itself. An edit of something that the
 * earlier one added becomes part of that one. With `isStrict` that is refused too, and so is a table's row that both changed.
 */
export function swap(earlier?: Change, later?: Change, isStrict = false): Swapped | undefined {
  const swapper = new Swapper(isStrict)
  const swapped = swapper.swap(earlier, later)
  // A value may have been computed from the one that it replaced. To keep it while the rest of that one's change goes
  // would make up a state. If there is no such rest, the state is one that there was.
  if (!swapped || (swapper.overwrites && swapped.earlier)) return undefined
  return { ...swapped, isMixed: swapper.overwrites || swapper.absorbs }
}

/** For more pairs of edits than this, the quick test would be the slow one. */
const MOST_PAIRS = 1000

/** A quick test for the usual case, in which neither change has any bearing on the other. */
export function areApart(one?: Change, other?: Change): boolean {
  if (one?.type === 'rows' && other?.type === 'rows') return !sharedKeys(one, other).length
  if (one?.type !== 'edits' || other?.type !== 'edits') return false
  const leaveAlone = (a: Edit, b: Edit): boolean =>
    !a.shifts && !b.shifts && (a.to !== b.from || (!a.isGuess && !b.isGuess && areApart(a.change, b.change)))
  return (
    one.edits.length * other.edits.length <= MOST_PAIRS &&
    one.edits.every((a) => other.edits.every((b) => leaveAlone(a, b)))
  )
}

function sharedKeys(one: RowChanges, other: RowChanges): RowKey[] {
  if (one.rows.size > other.rows.size) return sharedKeys(other, one)
  return [...one.rows.keys()].filter((key) => other.rows.has(key))
}

class Swapper {
  /** Whether the later change has replaced or removed something that the earlier one wrote. */
  overwrites = false
  /** Whether it has edited something that the earlier one added. */
  absorbs = false
  readonly #isStrict: boolean
  /** The light objects that are being merged. A cycle leads back to one of them. */
  readonly #merging: { earlier: Whole; later: Whole; middle: object }[] = []

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict
  }

  swap(earlier?: Change, later?: Change): Swapped | undefined {
    if (!earlier || !later) return { earlier, later }
    const [one, other] = [opened(earlier), opened(later)]
    if (one.type === 'rows' && other.type === 'rows') return this.#swapRows(one, other)
    if (one.type === 'edits' && other.type === 'edits') {
      const areLight = earlier.type === 'whole' && later.type === 'whole'
      return areLight ? this.#merge(earlier, later, one, other) : this.#swapEdits(one, other)
    }
    if (this.#isStrict) return undefined
    if (other.type === 'whole') return this.#overwrite(earlier, other)
    const wasAdded = one.type === 'whole' && one.before === ABSENT
    return wasAdded && other.type !== 'stretch' ? this.#absorb(one, later) : undefined
  }

  #absorb({ after }: Whole, later: Change): Swapped {
    this.absorbs = true
    return { earlier: whole(ABSENT, apply(after, later)) }
  }

  #overwrite(earlier: Change, { before, after }: Whole): Swapped {
    this.overwrites = true
    return { later: changeBetween(revert(before, earlier), after) }
  }

  /** Keeps light values whole, so that they still come back as the same objects. */
  #merge(earlier: Whole, later: Whole, one: Edits, other: Edits): Swapped | undefined {
    const through = (middle: unknown): Swapped => ({
      later: whole(earlier.before, middle),
      earlier: whole(middle, later.after),
    })
    const outer = this.#merging.find(
      (each) =>
        each.earlier.before === earlier.before &&
        each.earlier.after === earlier.after &&
        each.later.after === later.after,
    )
    if (outer) return isPlainObject(earlier.before) ? through(outer.middle) : undefined

    const middle = {}
    this.#merging.push({ earlier, later, middle })
    const swapped = this.#swapEdits(one, other)
    this.#merging.pop()
    if (!swapped) return undefined
    const merged = swapped.later ? apply(earlier.before, swapped.later) : earlier.before
    const value = isPlainObject(merged) ? fillLike(middle, merged) : merged
    return { later: changeBetween(earlier.before, value), earlier: changeBetween(value, later.after) }
  }

  #swapRows(earlier: RowChanges, later: RowChanges): Swapped | undefined {
    const shared = sharedKeys(earlier, later)
    if (!shared.length) return { earlier, later }
    if (this.#isStrict) return undefined

    const rows = { earlier: new Map(earlier.rows), later: new Map(later.rows) }
    for (const key of shared) {
      const swapped = this.swap(earlier.rows.get(key), later.rows.get(key))
      if (!swapped) return undefined
      for (const side of ['earlier', 'later'] as const) {
        if (swapped[side]) rows[side].set(key, swapped[side])
        else rows[side].delete(key)
      }
    }
    const changeOf = (left: RowChanges['rows']): Change | undefined =>
      left.size ? { type: 'rows', rows: left } : undefined
    return { earlier: changeOf(rows.earlier), later: changeOf(rows.later) }
  }

  #swapEdits(earlier: Edits, later: Edits): Swapped | undefined {
    const threads = weave(earlier, later)
    if (!isOrderKnown(earlier, later, threads)) return undefined
    const edits: Record<Side, Edit[]> = { earlier: [], later: [] }
    for (const thread of threads) {
      const swapped = this.#swapThread(thread, earlier.kind === 'array')
      if (!swapped) return undefined
      const keep = (side: Side, from: number, to: number): void => {
        const [edit, change] = [thread[side], swapped[side]]
        const shifts = !!edit?.shifts && (from !== NOWHERE || to !== NOWHERE)
        if (edit && (change || shifts)) edits[side].push({ ...edit, from, to, shifts, change })
      }
      keep('later', thread.first, thread.otherMiddle)
      keep('earlier', thread.otherMiddle, thread.last)
    }
    return {
      later: unlessIdle({ ...later, size: earlier.size, edits: edits.later }),
      earlier: unlessIdle({ ...earlier, size: earlier.size + growthOf(edits.later), edits: edits.earlier }),
    }
  }

  #swapThread({ earlier, later }: Thread, isRow: boolean): Swapped | undefined {
    if (!earlier || !later) return { earlier: earlier?.change, later: later?.change }
    if (earlier.isGuess || later.isGuess) return undefined
    // A row that was added is known to be the same row, even if all of it changed.
    const isAddedRow = isRow && earlier.from === NOWHERE && later.to !== NOWHERE && !this.#isStrict
    if (isAddedRow && later.change) return this.#absorb(earlier.change as Whole, later.change)
    // A key that both have set would be there without the earlier change too, but nothing tells where.
    const isSetTwice = earlier.from === NOWHERE && later.to !== NOWHERE
    const swapped = this.swap(earlier.change, later.change)
    return isSetTwice && swapped?.later ? undefined : swapped
  }
}

const fillLike = (shell: object, model: object): object =>
  Object.defineProperties(
    Object.setPrototypeOf(shell, Object.getPrototypeOf(model) as object | null),
    Object.getOwnPropertyDescriptors(model),
  ) as object

const unlessIdle = (change: Edits): Edits | undefined =>
  change.edits.some((edit) => edit.change || edit.from !== edit.to) ? change : undefined

const moves = ({ shifts, from, to }: Edit): boolean => shifts && from !== NOWHERE && to !== NOWHERE

/** Whether it is known where the entries would lie after the later change alone, and that this would not alter it. */
function isOrderKnown(earlier: Edits, later: Edits, threads: Thread[]): boolean {
  const displaced = earlier.edits.filter(({ shifts, from }) => shifts && from !== NOWHERE)
  // A new order, or new numbers, would have included the entries that the earlier change took from their places.
  if (displaced.length && (later.numbering || later.edits.some(moves))) return false
  if (earlier.numbering === 'rewritten' && later.edits.some(({ shifts }) => shifts)) return false

  // One key would be there twice.
  const removed = new Set(displaced.filter(({ to }) => to === NOWHERE).map(({ key }) => key))
  if (earlier.kind === 'array') removed.delete(undefined)
  if (later.edits.some(({ from, key }) => from === NOWHERE && removed.has(key))) return false

  if (earlier.kind !== 'array') return true
  return threads.every((thread) => {
    const keepsPlace = thread.otherMiddle === thread.last && thread.first === thread.middle
    if (isByIndex(thread.earlier) || isByIndex(thread.later))
      return keepsPlace && thread.middle === thread.last
    const isNumbered = later.numbering && thread.later && thread.otherMiddle !== NOWHERE
    return !isNumbered || thread.otherMiddle === thread.last
  })
}

/** Whether an item that is no object was replaced. That may be meant for its index, as in a grid, or for its value. */
const isByIndex = (edit?: Edit): boolean =>
  !!edit && !edit.shifts && edit.change?.type === 'whole' && !isObject(edit.change.after)
