import { isEqual } from './equal.ts'
import { revert } from './revert.ts'

/** All that one author has changed: a dispatch, a `setState` or a run of `setIn`s. */
interface Step<Value> {
  author: object
  /** The value without this step. The value with it is the next step's `before`, or the present. */
  before: Value
}

/**
 * The steps that led to the present value, and those that were undone. Steps lie in the order of their latest change,
 * so when two authors take turns, the earlier one's step moves to the top and takes its changes along.
 */
export class Steps<Value> {
  present: Value
  readonly #limit: number
  #past: Step<Value>[] = []
  /** The values that `redo` leads to, the next one last. */
  #future: Value[] = []
  /** The value that the future goes on from. A dispatch that leaves it may yet roll back to it. */
  #fork?: Value
  #isAtFork = false

  constructor(present: Value, limit: number) {
    this.present = present
    this.#limit = limit
  }

  /** What `undo` would lead to. */
  get previous(): Value | undefined {
    return this.#past.at(-1)?.before
  }

  /** What `redo` would lead to. */
  get next(): Value | undefined {
    return this.#isAtFork ? this.#future.at(-1) : undefined
  }

  get latestAuthor(): object | undefined {
    return this.#past.at(-1)?.author
  }

  /** Adds a change to its author's step. A step that has come to change nothing is dropped. */
  add(author: object, value: Value): void {
    const hadStep = this.#moveToTop(author)
    if (!hadStep) this.#past.push({ author, before: this.present })
    else if (isEqual(this.previous, value)) this.#past.pop()
    this.present = value
    this.#isAtFork = this.#future.length > 0 && isEqual(this.#fork, value)
  }

  /** Hears that an author has finished. Only now does its step cost the future, or the oldest step. */
  finish(author: object): void {
    if (this.#past.some((step) => step.author === author)) this.#prune()
  }

  undo(): void {
    this.#prune()
    const step = this.#past.pop()
    if (!step) return
    this.#future.push(this.present)
    this.#arriveAt(step.before)
  }

  redo(): void {
    const { next } = this
    if (!next) return
    this.#future.pop()
    this.#past.push({ author: {}, before: this.present })
    this.#arriveAt(next)
  }

  clear(present: Value): void {
    this.#past = []
    this.#future = []
    this.#arriveAt(present)
  }

  #arriveAt(value: Value): void {
    this.present = value
    this.#isAtFork = this.#future.length > 0
    this.#fork = this.#isAtFork ? value : undefined
  }

  #prune(): void {
    this.#past.splice(0, this.#past.length - this.#limit)
    if (this.#isAtFork) return
    this.#future = []
    this.#fork = undefined
  }

  /** Rewrites the steps above the author's as if they had come first. Returns whether the author has a step. */
  #moveToTop(author: object): boolean {
    const at = this.#past.findLastIndex((step) => step.author === author)
    if (at < 0) return false
    const [own, ...later] = this.#past.splice(at)
    let without = own.before
    later.forEach((step, index) => {
      const withBoth = later[index + 1]?.before ?? this.present
      const withLater = revert(withBoth, without, step.before) as Value
      // A step that only edited what the author had added becomes part of the author's.
      if (!isEqual(without, withLater)) this.#past.push({ author: step.author, before: without })
      without = withLater
    })
    this.#past.push({ author, before: without })
    return true
  }
}
