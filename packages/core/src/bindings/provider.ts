import { ignore } from '../common/functions.ts'
import { createSource, type Source } from '../observers/source.ts'
import type { Store } from '../page/types.ts'
import { required, type Framework } from './framework.ts'

/** Whether a `Provider`'s children may show. Once open, a gate stays open. */
interface Gate {
  subscribe: (listener: () => void) => () => void
  isOpen: () => boolean
  isOpenOnServer: () => boolean
}

function createGate({ store, noteMount }: Source, open: boolean): Gate {
  let failure: unknown
  return {
    subscribe(listener) {
      noteMount()
      if (!open)
        void store.ready
          .then(
            () => (open = true),
            (error: unknown) => (failure = error),
          )
          .then(listener)
      // The framework ignores a notice that comes after unmounting.
      return ignore
    },
    isOpen() {
      // The fallback would stay for ever, so the error goes to the nearest error boundary.
      if (failure && store.status === 'failed') throw failure
      return (open ||= store.status === 'ready')
    },
    // Markup from a server has content, and the state to go with it: never swap it for the fallback.
    isOpenOnServer: () => (open = true),
  }
}

/** The work of a `Provider`: the source to hand down, and what to show under it. */
export function useProvider<Node>(
  { useMemo, useSyncExternalStore }: Framework,
  { store, fallback, children }: { store: Store; fallback?: Node; children?: Node },
): { value: Source; children?: Node } {
  const source = useMemo(() => createSource(required(store)), [store])
  const gate = useMemo(() => createGate(source, fallback === undefined), [source])
  const isOpen = useSyncExternalStore(gate.subscribe, gate.isOpen, gate.isOpenOnServer)
  return { value: source, children: isOpen ? children : fallback }
}
