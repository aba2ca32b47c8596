import type { Source } from '../observers/source.ts'

/** What the hooks need of Preact or React. */
export interface Framework {
  useMemo: <T>(create: () => T, dependencies: unknown[]) => T
  useSyncExternalStore: <T>(
    subscribe: (listener: () => void) => () => void,
    getSnapshot: () => T,
    getServerSnapshot: () => T,
  ) => T
  /** What the nearest `Provider` hands down. */
  useProvided: () => Source | undefined
  /** How many times a render must throw before the framework takes the error to a boundary. */
  rendersPerError: number
}

/** Both a forgotten `Provider` and one without a store end here. */
export function required<T>(provided: T | undefined): T {
  if (provided) return provided
  throw new Error('This component has no store. Render it inside <Provider store={store}>.')
}

/** The nearest `Provider`'s source. Throws if there is none. */
export const useSource = (framework: Framework): Source => required(framework.useProvided())

/** For a `useSyncExternalStore` whose value never changes. */
export const subscribeToNothing = (): (() => void) => () => {}
