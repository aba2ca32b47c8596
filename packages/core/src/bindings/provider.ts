import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import type { Framework, Source, Subscribe } from './framework.ts'
import { required } from './hooks.ts'

/** Whether a `Provider`'s children may show, as the arguments of `useSyncExternalStore`. */
type Gate = [subscribe: Subscribe, isOpen: () => boolean, isOpenOnServer: () => boolean]

function createSource(store: Store): Source {
  // An inline store has no placeholder state. Its markup shows what it held before the page came alive,
  // and the first subscription marks that moment: a server never subscribes.
  const {
    initialState,
    mirror: { observers },
  } = internals(store)
  let serverState = initialState
  let lastRendered = store.getState()
  return [
    store,
    () => serverState ?? (lastRendered = store.getState()),
    (notify) => {
      serverState ??= lastRendered
      observers.add(notify)
      return () => observers.delete(notify)
    },
  ]
}

/** Once open, a gate stays open. */
function createGate(store: Store, open: boolean): Gate {
  let failure: unknown
  return [
    (notify) => {
      if (!open)
        void store.ready
          .then(
            () => (open = true),
            (error: unknown) => (failure = error),
          )
          .then(notify)
      // The framework ignores a notice that comes after unmounting.
      return () => {}
    },
    () => {
      // The fallback would stay for ever, so the error goes to the nearest error boundary.
      if (failure && store.status === 'failed') throw failure
      return (open ||= store.status === 'ready')
    },
    // Markup from a server has content, and the state to go with it: never swap it for the fallback.
    () => (open = true),
  ]
}

/** The work of a `Provider`: the source to hand down, and what to show under it. */
export function useProvider<Node>(
  [useMemo, useSyncExternalStore]: Framework,
  { store, fallback, children }: { store: Store; fallback?: Node; children?: Node },
): { value: Source; children?: Node } {
  const value = useMemo(() => createSource(required(store)), [store])
  const gate = useMemo(() => createGate(store, fallback === undefined), [store])
  return { value, children: useSyncExternalStore(...gate) ? children : fallback }
}
