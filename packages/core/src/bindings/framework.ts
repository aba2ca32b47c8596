import type { Store } from '../page/types.ts'

/** Calls `notify` on each change, until the function that it returns is called. */
export type Subscribe = (notify: () => void) => () => void

/** A store as a `Provider` hands it down. */
export interface Source {
  store: Store
  subscribe: Subscribe
  /** The state that server-rendered markup shows, which hydration has to start from. */
  getServerState: () => unknown
}

/** The primitives that a binding takes from its framework. */
export interface Framework {
  /** The nearest `Provider`'s source. */
  useProvided: () => Source | undefined
  useMemo: <T>(create: () => T, dependencies: unknown[]) => T
  useRef: <T>(initial: T) => { current: T }
  useSyncExternalStore: <T>(subscribe: Subscribe, getSnapshot: () => T, getServerSnapshot: () => T) => T
}

/** For a snapshot that never changes. */
export const subscribeToNothing: Subscribe = () => () => {}
