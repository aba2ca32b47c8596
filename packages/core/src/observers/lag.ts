import { internals } from '../page/internals.ts'
import type { Mirror } from '../page/mirror.ts'
import type { Store } from '../page/types.ts'
import type { Dictionary } from '../values/kinds.ts'
import { listenersOf, type Listeners } from './listeners.ts'
import { onePerStore } from './observer.ts'

/** A query's value, and how it stands to the mirror. */
export interface Result {
  readonly value: unknown
  /**
   * The state that it was worked out from, and those of the values that are on their way. There are none if it is the value
   * of the confirmed state.
   */
  readonly states: readonly unknown[]
  /** The top-level keys that the query read, if they are known. */
  readonly reads?: string[]
  /** Whether the query has failed since. There may then never be another value, so only an error is worth holding back. */
  readonly hasFailed?: boolean
}

/**
 * The results that one store's components show. One that is older than the mirror may name rows that the mirror has lost.
 * Their components stay mounted until the next value, and meanwhile select from a state that still had them.
 */
export class Lag {
  readonly #mirror: Mirror
  readonly #listeners: Listeners
  /** By whoever shows them. */
  readonly #shown = new Map<object, Result>()
  /** Those of them that are older than the confirmed state. */
  readonly #behind = new Map<object, Result>()
  /** Each has a selection forget a value that it took from an earlier state. */
  readonly #holds = new Set<() => void>()

  constructor(store: Store) {
    this.#mirror = internals(store).mirror
    this.#listeners = listenersOf(store)
  }

  /** Notes what `owner` shows from now on, which may be nothing. */
  show(owner: object, result: Result | undefined): void {
    if (result) this.#shown.set(owner, result)
    else this.#shown.delete(owner)
    if (result?.states.length) this.#behind.set(owner, result)
    else this.#behind.delete(owner)
    this.review()
  }

  /** Notes a result that the render under way shows, though nobody watches its query. */
  showBriefly(result: Result): void {
    this.show(result, result)
    queueMicrotask(() => this.show(result, undefined))
  }

  /** A result as it stands once no watch says any more how far it is behind. */
  detach(result: Result): Result {
    return result.states.length ? result : { ...result, states: [this.#mirror.confirmed] }
  }

  /** The states that a shown result may name rows of, the newer ones first. `hasThrown` says that else there is an error. */
  *earlierStates(hasThrown: boolean): Generator {
    if (this.#isAheadOfResults(hasThrown)) yield this.#mirror.confirmed
    if (!this.#behind.size) return
    const results = [...this.#behind.values()].filter(({ hasFailed }) => hasThrown || !hasFailed)
    yield* new Set(results.flatMap(({ states }) => states.toReversed()))
  }

  /** Calls `release` at the next review. */
  hold(release: () => void): void {
    this.#holds.add(release)
  }

  /**
   * Has the selections that hold a value select again. That waits for a microtask, since a component that changes its
   * arguments ends one watch before it begins the next.
   */
  review(): void {
    if (this.#holds.size) queueMicrotask(this.#release)
  }

  readonly #release = (): void => {
    if (!this.#holds.size) return
    for (const release of this.#holds) release()
    this.#holds.clear()
    this.#listeners.tell()
  }

  /** Whether the page shows a pending change that a query will follow once the worker has made it. */
  #isAheadOfResults(hasThrown: boolean): boolean {
    const state = this.#mirror.getState() as Dictionary
    const confirmed = this.#mirror.confirmed as Dictionary
    if (state === confirmed) return false
    for (const { reads, hasFailed } of this.#shown.values()) {
      // Under a view, the page's keys may not be the query's.
      if (hasThrown) return true
      if (!hasFailed && (reads?.some((key) => state[key] !== confirmed[key]) ?? true)) return true
    }
    return false
  }
}

export const lagOf = /* @__PURE__ */ onePerStore((store) => new Lag(store))
