import type { Calls } from './calls.ts'
import type { Mirror } from './mirror.ts'

/** What bindings and debugging tools need from a page store beyond its public members. */
export interface Internals {
  /** The state that the store was created with. An inline store has none: it never shows a placeholder. */
  initialState: unknown
  calls: Calls
  mirror: Mirror
}

/** A registered symbol, so that two copies of this package understand each other's stores. */
export const INTERNALS: unique symbol = /* @__PURE__ */ Symbol.for('sidesaga')

export const internals = (store: object): Internals => (store as { [INTERNALS]: Internals })[INTERNALS]
