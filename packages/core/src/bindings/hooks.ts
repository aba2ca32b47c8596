import type { Framework, Source } from './framework.ts'

/** Both a forgotten `Provider` and one without a store end here. */
export function required<T>(provided: T | undefined): T {
  if (provided) return provided
  throw new Error('This component has no store. Render it inside <Provider store={store}>.')
}

/** The nearest `Provider`'s source. Throws if there is none. */
export const useSource = ([, , useProvided]: Framework): Source => required(useProvided())

/** A function that gives back its previous result while what it is given equals that. */
export const useKeeper = <T>([useMemo]: Framework): ((value: T, isEqual: (a: T, b: T) => boolean) => T) =>
  useMemo(() => {
    let kept: [T] | undefined
    return (value, isEqual) => (kept && isEqual(kept[0], value) ? kept : (kept = [value]))[0]
  }, [])

/**
 * Selects from a source's state, and renders again when the selection is no longer equal. The selector and
 * `isEqual` are taken anew when `dependencies` change.
 */
export function useSelection<T>(
  framework: Framework,
  [store, getServerState, subscribe]: Source,
  selector: (state: unknown) => T,
  isEqual: (a: T, b: T) => boolean,
  dependencies: unknown[],
): T {
  const [useMemo, useSyncExternalStore] = framework
  const keep = useKeeper<T>(framework)

  // One result per state: a selector that builds a new array on each call would otherwise render for ever.
  // Each selector has its own cache, because a concurrent render may hold another selector than the screen.
  const select = useMemo(() => {
    let cache: [state: unknown, selected: T] | undefined
    return (state: unknown): T =>
      (cache && cache[0] === state ? cache : (cache = [state, keep(selector(state), isEqual)]))[1]
  }, dependencies)

  return useSyncExternalStore(
    subscribe,
    () => select(store.getState()),
    () => select(getServerState()),
  )
}
