import type { AnyApp, Dispatch, Store } from 'sidesaga'
import { createSource, type Source } from 'sidesaga/bindings'
import { getCurrentInstance, hasInjectionContext, inject, provide, type App as VueApp } from 'vue'
import type { InjectionKey } from 'vue'

const SOURCE: InjectionKey<Source> = /* @__PURE__ */ Symbol('sidesaga')

/** Vue injects only what an ancestor has provided, and a component may well use the store that it provides. */
const ownSources = /* @__PURE__ */ new WeakMap<object, Source>()

function sourceOf(store: unknown): Source {
  if (!store) throw new TypeError('The store is missing. Pass what createStore returned.')
  return createSource(store as Store)
}

/** Gives a store to this component and to those below it. Call it in `setup`. */
export function provideStore<App extends AnyApp>(store: Store<App>): void {
  const component = getCurrentInstance()
  if (!component)
    throw new Error('Call provideStore in a setup function, or else app.use(storePlugin, store).')
  const source = sourceOf(store)
  provide(SOURCE, source)
  ownSources.set(component, source)
}

/** `app.use(storePlugin, store)` gives a store to every component of an app. */
export const storePlugin = {
  install(app: VueApp, store: Pick<Store, 'getState' | 'ready'>): void {
    app.provide(SOURCE, sourceOf(store))
  },
}

export function useSource(): Source {
  const component = getCurrentInstance()
  const source = (component && ownSources.get(component)) ?? (hasInjectionContext() && inject(SOURCE, null))
  if (source) return source
  throw new Error(
    'There is no store here. Call this in a setup function, below provideStore(store) or in an app with app.use(storePlugin, store).',
  )
}

/** The nearest store. It does not subscribe to the state. */
export function useStore<App extends AnyApp = AnyApp>(): Store<App> {
  return useSource().store as unknown as Store<App>
}

/** The store's `dispatch`. */
export function useDispatch<App extends AnyApp = AnyApp>(): Dispatch<App> {
  return useStore<App>().dispatch
}
