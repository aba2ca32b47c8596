import type { Store } from '../page/types.ts'
import type { Dictionary } from '../values/kinds.ts'
import { lagOf, type Lag } from './lag.ts'
import { listenersOf } from './listeners.ts'
import type { Observer } from './observer.ts'

export type Selector<Value> = (state: unknown) => Value
export type IsEqual<Value> = (a: Value, b: Value) => boolean

/** An observer of a part of the state. Given another state, such as a server's, `get` selects from that. */
export interface StateObserver<Value> extends Observer<Value> {
  get: (state?: unknown) => Value
}

const NOTHING = /* @__PURE__ */ Symbol('nothing')

/**
 * What one component selects from one store. Its selector may change, as an inline one does with each render.
 *
 * A selector that throws or turns `undefined` may belong to a deleted row, whose parent has yet to drop it. The selection
 * then holds the value from an earlier state: while a shown query lags, or while it is not subscribed, since its parent may
 * be hidden with it and so not have heard.
 */
export class Selection<Value> {
  readonly #store: Store
  readonly #lag: Lag
  #value: Value | typeof NOTHING = NOTHING
  /** The last state that it selected from with no need to hold anything. */
  #lastState: unknown = NOTHING
  #isHolding = false
  /** Rises when a hold ends, after which the same state may give another value. */
  #releases = 0
  #subscribers = 0

  constructor(store: Store) {
    this.#store = store
    this.#lag = lagOf(store)
  }

  /**
   * Runs the selector, and gives the last value while the new one is equal. With `ownProps`, the value is an object of
   * props, and each that is not among those is held by itself.
   */
  select(
    selector: Selector<Value>,
    isEqual: IsEqual<Value>,
    state: unknown = this.#store.getState(),
    ownProps?: object,
  ): Value {
    const last = this.#value
    let value: Value
    this.#isHolding = false
    try {
      value = selector(state)
      if (ownProps) value = this.#holdProps(value, selector, state, ownProps)
      else if (value === undefined && last !== undefined) value = this.#hold(selector, state)?.value as Value
    } catch (error) {
      const held = this.#hold(selector, state, true)
      if (!held) throw error
      value = held.value
    }
    if (!this.#isHolding) this.#lastState = state
    if (last !== NOTHING && isEqual(last, value)) return last
    return (this.#value = value)
  }

  /** Calls the listener whenever `select` may give another value. It suits a framework that compares values itself. */
  subscribe(listener: () => void): () => void {
    const remove = listenersOf(this.#store).add(listener)
    this.#subscribers++
    if (this.#isHolding) {
      this.#lag.hold(this.#release)
      this.#lag.review()
    }
    return () => {
      this.#subscribers--
      remove()
    }
  }

  /** An observer with one selector, which runs once for each state. Its listener hears only of another value, or an error. */
  observe(selector: Selector<Value>, isEqual: IsEqual<Value>, ownProps?: object): StateObserver<Value> {
    const { getState } = this.#store
    let value: Value
    let valueState: unknown = NOTHING
    let releases = 0

    const get = (state: unknown = getState()): Value => {
      if (state !== valueState || releases !== this.#releases) {
        value = this.select(selector, isEqual, state, ownProps)
        valueState = state
        releases = this.#releases
      }
      return value
    }

    const subscribe = (listener: () => void): (() => void) => {
      let heard: unknown = value
      function check(): void {
        try {
          if (Object.is(heard, get())) return
          heard = value
        } catch {
          // The listener's own `get` throws it again, unless the component is unmounted first.
          heard = NOTHING
        }
        listener()
      }
      check()
      return this.subscribe(check)
    }
    return { get, subscribe }
  }

  #holdProps(props: Value, selector: Selector<Value>, state: unknown, ownProps: object): Value {
    const last = this.#value
    for (const key in props) {
      if (props[key] !== undefined || key in ownProps) continue
      if (last !== NOTHING && last[key] === undefined) continue
      const held = this.#hold((earlier) => (selector(earlier) as Dictionary)[key], state)
      if (held) props = { ...props, [key]: held.value }
    }
    return props
  }

  /** What the selector gave before it lost its data, if its component may be about to go. */
  #hold<Part>(selector: Selector<Part>, state: unknown, hasThrown = false): { value: Part } | undefined {
    if (state !== this.#store.getState()) return undefined

    function firstValue(states: Iterable<unknown>): { value: Part } | undefined {
      for (const earlier of states) {
        if (earlier === NOTHING || earlier === state) continue
        try {
          const value = selector(earlier)
          if (hasThrown || value !== undefined) return { value }
        } catch {
          // The row was not in this state either.
        }
      }
      return undefined
    }

    const named = firstValue(this.#lag.earlierStates(hasThrown))
    const held = named || !this.#subscribers ? (firstValue([this.#lastState]) ?? named) : undefined
    if (named) this.#lag.hold(this.#release)
    if (held) this.#isHolding = true
    return held
  }

  readonly #release = (): void => void this.#releases++
}
