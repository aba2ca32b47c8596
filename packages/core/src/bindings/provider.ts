import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import type { Framework, Source, Subscribe } from './framework.ts'
import { required } from './hooks.ts'

function createSource(store: Store): Source {
  // An inline store has no placeholder state. Its markup shows what it held before the page came alive,
  // and the first subscription marks that moment: a server never subscribes.
  let serverState: unknown
  let live = false
  return {
    store,
    subscribe(notify) {
      live = true
      return store.observe(notify)
    },
    getServerState: () =>
      live && serverState ? serverState : (serverState = internals(store).initialState ?? store.getState()),
  }
}

/** A snapshot of whether the children may show. Once they do, they stay. */
function createGate(
  { store, getServerState }: Source,
  open: boolean,
): [Subscribe, () => boolean, () => boolean] {
  let failure: unknown
  return [
    (notify) => {
      if (!open) void store.ready.catch((error: unknown) => (failure = error)).then(notify)
      // The framework ignores a notice that comes after unmounting.
      return () => {}
    },
    () => {
      // The fallback would stay for ever, so the error goes to the nearest error boundary.
      if (failure && store.status === 'failed') throw failure
      return (open ||= store.status === 'ready')
    },
    // Markup from a server has content, and the state to go with it: never swap it for the fallback.
    () => {
      getServerState()
      return (open = true)
    },
  ]
}

/** The work of a `Provider`: the source to hand down, and what to show under it. */
export function useProvider<Node>(
  framework: Framework,
  { store, fallback, children }: { store: Store; fallback?: Node; children?: Node },
): { value: Source; children?: Node } {
  const [source, gate] = framework.useMemo(() => {
    const source = createSource(required(store))
    return [source, createGate(source, fallback === undefined)] as const
  }, [store])
  return { value: source, children: framework.useSyncExternalStore(...gate) ? children : fallback }
}
