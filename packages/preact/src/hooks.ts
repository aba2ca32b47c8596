import type { AnyApp, Dispatch, Store } from 'sidesaga'
import { useLiveQuery, useSelection, useSource, useSuspendingQuery, type QueryState } from 'sidesaga/bindings'
import { framework } from './framework.ts'

/** The store of the nearest `Provider`. It does not subscribe to the state. */
export function useStore<App extends AnyApp = AnyApp>(): Store<App> {
  return useSource(framework).store as unknown as Store<App>
}

/** The store's `dispatch`, which is the same function on every render. */
export function useDispatch<App extends AnyApp = AnyApp>(): Dispatch<App> {
  return useStore<App>().dispatch
}

/** Selects from the state, and renders again when `isEqual` (by default `Object.is`) says that it changed. */
export function useSelector<State = unknown, T = unknown>(
  selector: (state: State) => T,
  isEqual: (a: T, b: T) => boolean = Object.is,
): T {
  return useSelection(framework, selector as (state: unknown) => T, isEqual)
}

/** Watches a query in the worker. Arguments are compared by content, and the last value stays while new ones load. */
export function useQuery<Value = unknown>(name: string, ...args: unknown[]): QueryState<Value> {
  return useLiveQuery(framework, name, args) as QueryState<Value>
}

/** Gives a query's value, and keeps it live. It suspends until there is one, and throws errors to the nearest boundary. */
export function useSuspenseQuery<Value = unknown>(name: string, ...args: unknown[]): Value {
  return useSuspendingQuery(framework, name, args) as Value
}
