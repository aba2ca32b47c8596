import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'

/** A store as a binding hands it down to components. */
export interface Source {
  readonly store: Store
  /** The state that markup from a server shows, and so the one to hydrate from. */
  getServerState: () => unknown
  /** Says that the page has mounted, as a server's never does. */
  noteMount: () => void
}

/** An inline store has no placeholder state. Its markup shows what it held when it was last rendered before the mount. */
export function createSource(store: Store): Source {
  let serverState = internals(store).initialState
  let lastRendered: unknown = store.getState()
  return {
    store,
    getServerState: () => serverState ?? (lastRendered = store.getState()),
    noteMount: () => void (serverState ??= lastRendered),
  }
}
