import type { Store } from '../page/types.ts'

/** Calls `notify` on each change, until the function that it returns is called. */
export type Subscribe = (notify: () => void) => () => void

/** A store as a `Provider` hands it down. The server state is what markup from a server shows. */
export type Source = [store: Store, getServerState: () => unknown, subscribe: Subscribe]

/** The primitives that a binding takes from its framework. A tuple, since a minifier cannot shorten keys. */
export type Framework = [
  useMemo: <T>(create: () => T, dependencies: unknown[]) => T,
  useSyncExternalStore: <T>(subscribe: Subscribe, getSnapshot: () => T, getServerSnapshot: () => T) => T,
  useProvided: () => Source | undefined,
]
