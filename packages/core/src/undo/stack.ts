import type { CallStep } from '../host/call-steps.ts'
import type { Change } from './change.ts'
import { changeBetween } from './compare.ts'
import { areApart, swap } from './swap.ts'

/** What one undo takes back. */
export interface Step {
  /** Whoever may add to it: a dispatch or a run of `setIn`s, or several whose changes cannot be told apart. */
  authors: object[]
  change: Change
  /** Whether it was mixed with a step that now lies above it, and so can never be undone ahead of that one. */
  isPinned?: boolean
  /** For a step that is a pair of calls. Its `change` changes nothing, so any other passes it. */
  calls?: CallStep
}

/** A change that is to stay, whatever is undone. */
export interface Lasting {
  change: Change
  /** Whether it bars the undoing of any step that changed one of its rows. See `swap`. */
  isStrict?: boolean
}

/**
 * Steps whose changes lead, one after the other, to the present. The top one may hold its two values whole, so that
 * adding to it costs nothing. It is reduced to what it changed once another lies on it.
 */
export class Stack {
  #steps: Step[] = []

  get top(): Step | undefined {
    return this.#steps.at(-1)
  }

  has(author: object): boolean {
    return this.#steps.some(({ authors }) => authors.includes(author))
  }

  push(step: Step): void {
    this.#reduceTop()
    this.#steps.push(step)
  }

  pop(): Step | undefined {
    return this.#steps.pop()
  }

  keepOnly(isKept: (step: Step) => unknown): void {
    this.#steps = this.#steps.filter(isKept)
  }

  keepNewest(count: number): void {
    this.#steps.splice(0, this.#steps.length - count)
  }

  /**
   * Takes out an author's step, and rewrites those above it as if they had come first. Any that cannot be is taken out
   * too. Gives them all, oldest first, with changes that now end at the present.
   */
  takeOut(author: object): Step[] {
    const at = this.#steps.findLastIndex(({ authors }) => authors.includes(author))
    if (at < 0) return []
    if (at < this.#steps.length - 1) this.#reduceTop()
    const [own, ...above] = this.#steps.splice(at)
    let taken = [own]
    for (const step of above) {
      if (step.calls) {
        this.#steps.push(step)
        continue
      }
      const swapped = taken.some(({ isPinned }) => isPinned) ? undefined : swapAll(taken, [step])
      taken = swapped?.earlier ?? [...taken, step]
      if (!swapped) continue
      const [passed] = swapped.later
      if (passed) this.#steps.push(swapped.isMixed ? { ...passed, isPinned: true } : passed)
      // All that it did was to edit what the author had added.
      else taken[0]?.authors.push(...step.authors)
    }
    return taken
  }

  /** Rewrites the steps as if a change had come before them all. Any that cannot be is dropped, and so lasts too. */
  putUnder(newest: Lasting): void {
    this.#reduceTop()
    const kept: Step[] = []
    let lasting = [newest]
    for (const step of this.#steps.toReversed()) {
      const swapped = step.calls ? { earlier: [step], later: lasting } : swapAll([step], lasting)
      lasting = swapped?.later ?? [{ change: step.change }, ...lasting]
      if (swapped) kept.push(...swapped.earlier)
    }
    this.#steps = kept.reverse()
  }

  #reduceTop(): void {
    const { top } = this
    if (top?.change.type === 'whole')
      top.change = changeBetween(top.change.before, top.change.after) ?? top.change
  }
}

/** Swaps two series of changes, and leaves out those that have nothing left to do. */
function swapAll<Earlier extends Lasting, Later extends Lasting>(
  earlier: Earlier[],
  later: Later[],
): { earlier: Earlier[]; later: Later[]; isMixed: boolean } | undefined {
  if (earlier.every((one) => later.every((other) => areApart(one.change, other.change))))
    return { earlier, later, isMixed: false }
  const [early, late] = [earlier, later].map((list) => list.map(({ change }): Change | undefined => change))
  let isMixed = false
  for (let one = early.length - 1; one >= 0; one--) {
    for (let other = 0; other < late.length; other++) {
      const swapped = swap(early[one], late[other], later[other].isStrict)
      if (!swapped) return undefined
      isMixed ||= !!swapped.isMixed
      early[one] = swapped.earlier
      late[other] = swapped.later
    }
  }
  return { earlier: withChanges(earlier, early), later: withChanges(later, late), isMixed }
}

const withChanges = <Holder extends Lasting>(holders: Holder[], changes: (Change | undefined)[]): Holder[] =>
  holders
    .map((holder, at) => (holder.change === changes[at] ? holder : { ...holder, change: changes[at] }))
    .filter((holder): holder is Holder => !!holder.change)
