import type { Mirror } from '../page/mirror.ts'
import type { Dictionary } from '../values/kinds.ts'
import type { Last, Steady } from './hooks.ts'

/** So many of the states that a lag spans are kept. Past that, every second one goes. */
const MOST_STATES = 32

/** A query's value on the screen, which may name rows that the mirror has lost. */
export interface Shown {
  /** `hasThrown` says that the alternative is an error, so a doubt counts as yes. */
  isBehind: (hasThrown: boolean) => boolean
}

/**
 * Keeps selectors from failing while a query's value is older than the mirror. The component of a deleted row is still
 * mounted then, and its parent drops it with the next value.
 */
export class Lag {
  readonly #mirror: Mirror
  readonly #shown = new Set<Shown>()
  /** Those whose next value is on its way. */
  readonly #waiting = new Set<Shown>()
  /** The worker's states since the first began to wait, newest first. A value that comes late is of one of them. */
  #states: unknown[] = []
  /** Each has a selector run again that was given an old value. */
  readonly #held = new Set<() => void>()

  constructor(mirror: Mirror) {
    this.#mirror = mirror
  }

  /** Adds a value, or tells of a change in it. */
  set(shown: Shown, isWaiting: boolean): void {
    this.#shown.add(shown)
    if (!isWaiting) return this.#endWait(shown)
    this.#waiting.add(shown)
    this.#mirror.observers.add(this.#record)
    this.#record()
  }

  delete(shown: Shown): void {
    if (this.#shown.delete(shown)) this.#endWait(shown)
  }

  readonly steady: Steady = (selector, state, last, forget, ownProps) => {
    type T = ReturnType<typeof selector>
    let selected: T
    try {
      selected = selector(state)
    } catch (error) {
      const earlier = this.#isBehind(true) && this.#earlier(selector, last)
      if (!earlier) throw error
      this.#held.add(forget)
      return earlier[0]
    }

    const isWhole = ownProps ? !Object.values(selected as object).includes(undefined) : selected !== undefined
    const earlier = !isWhole && this.#isBehind(false) && this.#earlier(selector, last, selected, ownProps)
    if (!earlier) return selected
    this.#held.add(forget)
    return earlier[0]
  }

  #isBehind(hasThrown: boolean): boolean {
    const doubtful =
      hasThrown || this.#mirror.getState() !== this.#mirror.confirmed ? this.#shown : this.#waiting
    for (const shown of doubtful) if (shown.isBehind(hasThrown)) return true
    return false
  }

  /** What a selector gave last. One that has only just mounted gets what it would have given. */
  #earlier<T>(selector: (state: unknown) => T, last: Last<T>, now?: T, ownProps?: object): [T] | undefined {
    const mend = (before: T): T =>
      (ownProps ? fillIn(now as Dictionary, before as Dictionary, ownProps) : before) as T
    if (last.length) return [mend(last[0])]
    for (const state of [this.#mirror.confirmed, ...this.#states]) {
      try {
        const mended = mend(selector(state))
        if (mended !== now) return [mended]
      } catch {
        // The row was not in this state either.
      }
    }
    return undefined
  }

  readonly #record = (): void => {
    const { confirmed } = this.#mirror
    if (this.#states[0] === confirmed || this.#states.unshift(confirmed) <= MOST_STATES) return
    this.#states = this.#states.filter((_state, at) => at % 2 === 0)
  }

  #endWait(shown: Shown): void {
    // A component that changes its arguments ends one wait and begins another, with no pause between.
    if (this.#waiting.delete(shown) || this.#held.size) void Promise.resolve().then(this.#release)
  }

  readonly #release = (): void => {
    const { observers } = this.#mirror
    if (!this.#waiting.size) {
      this.#states = []
      observers.delete(this.#record)
    }
    if (!this.#held.size) return
    for (const forget of this.#held) forget()
    this.#held.clear()
    for (const observer of observers) observer()
  }
}

/** The props of `connect`, with their earlier values for the mapped ones that are missing. If none is, the same object. */
function fillIn(props: Dictionary, earlier: Dictionary, ownProps: object): Dictionary {
  const lost = Object.keys(props).filter(
    (key) => props[key] === undefined && earlier[key] !== undefined && !(key in ownProps),
  )
  return lost.length ? { ...props, ...Object.fromEntries(lost.map((key) => [key, earlier[key]])) } : props
}
