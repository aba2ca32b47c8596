import type { AnyApp, Dispatch, Store } from 'sidesaga'
import { getContext, setContext } from 'svelte'

const STORE = /* @__PURE__ */ Symbol('sidesaga')

/** Gives a store to this component and to those below it. Call it as the component starts. */
export function setStore<App extends AnyApp>(store: Store<App>): void {
  if (!store) throw new TypeError('The store is missing. Pass what createStore returned.')
  setContext(STORE, store)
}

/** The nearest store. It does not subscribe to the state. */
export function useStore<App extends AnyApp = AnyApp>(): Store<App> {
  const store = getContext<Store<App> | undefined>(STORE)
  if (store) return store
  throw new Error('This component has no store. Call setStore(store) in it, or in a component above it.')
}

/** The store's `dispatch`. */
export function useDispatch<App extends AnyApp = AnyApp>(): Dispatch<App> {
  return useStore<App>().dispatch
}
