import type { CallStep } from '../host/call-steps.ts'
import { isEqual } from '../values/equal.ts'
import { apply, invert, revert, whole } from './change.ts'
import { changeBetween } from './compare.ts'
import { Stack, type Lasting, type Step } from './stack.ts'
import { swap } from './swap.ts'

export type Direction = 'undo' | 'redo'

/**
 * The steps that led to the present value, and those that were undone. Steps lie in the order of their latest change,
 * so when two authors take turns, the earlier one's step moves to the top and takes its changes along.
 */
export class Steps<Value> {
  present: Value
  readonly #limit: number
  readonly #past = new Stack()
  /** The undoing of each step that can be redone. */
  readonly #future = new Stack()
  /** The value that the future goes on from. A dispatch that leaves it may yet roll back to it. */
  #fork?: Value
  #isAtFork = false

  constructor(present: Value, limit: number) {
    this.present = present
    this.#limit = limit
  }

  get isEmpty(): boolean {
    return !this.#past.top && !this.#future.top
  }

  get latestAuthors(): object[] {
    return this.#past.top?.authors ?? []
  }

  can(direction: Direction): boolean {
    return direction === 'undo' ? !!this.#past.top : this.#isAtFork
  }

  next(direction: Direction): Step | undefined {
    return this.can(direction) ? (direction === 'undo' ? this.#past : this.#future).top : undefined
  }

  /** The value that the next step in either direction leads to. */
  target({ change }: Step): Value {
    return revert(this.present, change) as Value
  }

  /** Hears that the present is now the `target` of the next step in this direction. */
  move(direction: Direction, present: Value): void {
    this.#prune()
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past]
    const step = from.pop()
    if (step) to.push({ authors: [], change: invert(step.change), calls: step.calls })
    this.#arriveAt(present)
  }

  /** Adds a change to its author's step. A step that has come to change nothing is dropped. */
  add(author: object, value: Value): void {
    const parts = this.#past.takeOut(author)
    const before = parts.reduceRight((later: unknown, { change }) => revert(later, change), this.present)
    const authors = [...new Set([author, ...parts.flatMap((part) => part.authors)])]
    if (!parts.length || !isEqual(before, value)) this.#past.push({ authors, change: whole(before, value) })
    this.present = value
    this.#isAtFork = !!this.#future.top && isEqual(this.#fork, value)
  }

  addCalls(calls: CallStep): void {
    this.#past.push({ authors: [], change: whole(undefined, undefined), calls })
    this.#isAtFork = false
    this.#prune()
  }

  removeCalls(calls: CallStep): void {
    for (const stack of [this.#past, this.#future]) stack.keepOnly((step) => step.calls !== calls)
    this.#isAtFork &&= !!this.#future.top
  }

  /** Hears that an author has finished. Only now does its step cost the future, or the oldest step. */
  finish(author: object): void {
    if (this.#past.has(author)) this.#prune()
  }

  /** Takes a change that is no step, and that no undo or redo may take back. */
  keep(lasting: Lasting, value: Value): void {
    this.#past.putUnder(lasting)
    const detour = this.#future.top && !this.#isAtFork ? changeBetween(this.#fork, this.present) : undefined
    const change = swap(detour, lasting.change, lasting.isStrict)?.later
    if (change) this.#future.putUnder({ ...lasting, change })
    else this.#future.keepNewest(0)
    this.present = value
    if (!this.#future.top || !detour) return this.#arriveAt(value)
    this.#fork = change && (apply(this.#fork, change) as Value)
  }

  clear(present: Value): void {
    this.#past.keepNewest(0)
    this.#future.keepNewest(0)
    this.#arriveAt(present)
  }

  /** Like `clear`, but the pairs of calls stay, since they fit any state. */
  clearChanges(present: Value): void {
    this.#prune()
    for (const stack of [this.#past, this.#future]) stack.keepOnly((step) => step.calls)
    this.#arriveAt(present)
  }

  #arriveAt(value: Value): void {
    this.present = value
    this.#isAtFork = !!this.#future.top
    this.#fork = this.#isAtFork ? value : undefined
  }

  #prune(): void {
    this.#past.keepNewest(this.#limit)
    if (this.#isAtFork) return
    this.#future.keepNewest(0)
    this.#fork = undefined
  }
}
