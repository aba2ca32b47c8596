import { DEVELOPMENT } from '../common/development.ts'
import { internals, type Internals } from '../page/internals.ts'
import type { Framework, Source } from './framework.ts'
import { createFreshValueCheck } from './fresh-values.ts'

/** What a hook gave last, or nothing before its first render. */
export type Last<T> = [T] | []

/** Runs a selector, and bridges its failure while a query lags. `forget` has it run again on the same state. */
export type Steady = <T>(
  selector: (state: unknown) => T,
  state: unknown,
  last: Last<T>,
  forget: () => void,
  ownProps?: object,
) => T

/** The first query hook of a store adds `steady`, so that a program without queries has none of that code. */
export type WithQueries = Internals & { steady?: Steady }

/** Both a forgotten `Provider` and one without a store end here. */
export function required<T>(provided: T | undefined): T {
  if (provided) return provided
  throw new Error(
    DEVELOPMENT
      ? 'This component has no store. Render it inside <Provider store={store}>.'
      : 'No <Provider store={store}>.',
  )
}

/** The nearest `Provider`'s source. Throws if there is none. */
export const useSource = ([, , useProvided]: Framework): Source => required(useProvided())

export const useLast = <T>([useMemo]: Framework): Last<T> => useMemo(() => [], [])

/** Gives back the last value while the new one equals that. */
export function keep<T>(last: Last<T>, value: T, isEqual: (a: T, b: T) => boolean): T {
  if (!last.length || !isEqual(last[0], value)) last[0] = value
  return last[0]!
}

/**
 * Selects from a source's state, and renders again when the selection is no longer equal. The selector and
 * `isEqual` are taken anew when `dependencies` change. Only `connect`, which selects props, passes `ownProps`.
 */
export function useSelection<T>(
  framework: Framework,
  [store, getServerState, subscribe]: Source,
  selector: (state: unknown) => T,
  isEqual: (a: T, b: T) => boolean,
  dependencies: unknown[],
  ownProps?: object,
): T {
  const [useMemo, useSyncExternalStore] = framework
  // Nothing of one store may stand in for another's, however equal it is or however a query lags.
  const last = useMemo((): Last<T> => [], [store])

  // One result per state: a selector that builds a new array on each call would otherwise render for ever.
  // Each selector has its own cache, because a concurrent render may hold another selector than the screen.
  const select = useMemo(() => {
    const shared: WithQueries = internals(store)
    // No state is this function, which so stands for none.
    const forget = (): unknown => (seen = forget)
    let seen: unknown = forget
    let selected: T
    return (state = store.getState()): T => {
      if (state !== seen) {
        const value = shared.steady ? shared.steady(selector, state, last, forget, ownProps) : selector(state)
        selected = keep(last, value, isEqual)
        seen = state
      }
      return selected
    }
  }, [store, ...dependencies])

  const selected = useSyncExternalStore(subscribe, select, () => select(getServerState()))
  if (DEVELOPMENT && !ownProps) useMemo(createFreshValueCheck, [])(selected, selector)
  return selected
}
