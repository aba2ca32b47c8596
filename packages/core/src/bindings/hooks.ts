import type { Framework, Source } from './framework.ts'

/** Both a forgotten `Provider` and one without a store end here. */
export function required<T>(provided: T | undefined): T {
  if (provided) return provided
  throw new Error('This component has no store. Render it inside <Provider store={store}>.')
}

/** The nearest `Provider`'s source. Throws if there is none. */
export function useSource(framework: Framework): Source {
  return required(framework.useProvided())
}

/** Gives back the previous render's value while the new one equals it, so that it can be a dependency. */
export function useStable<T>(framework: Framework, value: T, isEqual: (a: T, b: T) => boolean): T {
  const kept = framework.useRef(value)
  if (!isEqual(kept.current, value)) kept.current = value
  return kept.current
}

/** Selects from a source's state, and renders again when the selection is no longer equal. */
export function useSelection<T>(
  framework: Framework,
  { store, subscribe, getServerState }: Source,
  selector: (state: unknown) => T,
  isEqual: (a: T, b: T) => boolean,
): T {
  const latest = framework.useRef<{ value: T } | undefined>(undefined)

  // One result per state: a selector that builds a new array on each call would otherwise render for ever.
  // Each selector has its own cache, because a concurrent render may hold another selector than the screen.
  const select = framework.useMemo(() => {
    let selected = latest.current
    let selectedFrom: unknown
    return (state: unknown): T => {
      if (!selected || state !== selectedFrom) {
        const value = selector(state)
        if (!selected || !isEqual(selected.value, value)) latest.current = selected = { value }
        selectedFrom = state
      }
      return selected.value
    }
  }, [selector, isEqual])

  return framework.useSyncExternalStore(
    subscribe,
    () => select(store.getState()),
    () => select(getServerState()),
  )
}
