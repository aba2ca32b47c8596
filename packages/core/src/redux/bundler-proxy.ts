import type { ActionArgs, ActionName, AnyApp, Call, StateOf } from '../common/app.ts'
import type { Store } from '../page/types.ts'
import type { Dictionary } from '../values/kinds.ts'
import { isSelectorName, valueName } from './bundler-names.ts'

/** With `allowMissing`, a selector that the worker lacks is left out, where it would throw. */
interface SelectOptions {
  allowMissing?: boolean
}

type ChangeListener = (changed: Dictionary) => void

/** The methods that redux-bundler's bindings call. */
interface BindingMethods {
  /** The values of some selectors, keyed as props: `selectUser` gives `user`. */
  select(this: void, selectors: readonly string[], options?: SelectOptions): Dictionary
  selectAll(this: void): Dictionary
  /** Calls a `do…` function by name. */
  action(this: void, name: string, args?: readonly unknown[]): Call<unknown>
  /** Calls the listener with those of the values that have changed. Returns an unsubscriber. */
  subscribeToSelectors(
    this: void,
    selectors: readonly string[] | 'all',
    listener: ChangeListener,
    options?: SelectOptions,
  ): () => void
  /** The same for every selector, also those of bundles that are integrated later. */
  subscribeToAllChanges(this: void, listener: ChangeListener): () => void
}

type Selectors<Values> = string extends keyof Values
  ? Record<`select${Capitalize<string>}`, () => unknown>
  : { [Key in keyof Values & string as `select${Capitalize<Key>}`]: () => Values[Key] }

/** What `bundlerProxy` returns: the page's stand-in for a redux-bundler store. */
export type BundlerProxy<App extends AnyApp = AnyApp<Dictionary>> = BindingMethods &
  Selectors<StateOf<App>> & {
    [Name in ActionName<App> & `do${string}`]: (...args: ActionArgs<App, Name>) => Call<unknown>
  }

/**
 * Gives a store whose worker runs `fromBundler` the face of a redux-bundler store, for that library's own
 * `Provider` and `connect`. Until the store is ready, selectors read its initial state.
 */
export function bundlerProxy<App extends AnyApp>(store: Store<App>): BundlerProxy<App>
export function bundlerProxy(store: Store): unknown {
  const selectAll = (): Dictionary => store.getState() as Dictionary

  function read(selector: string): unknown {
    const values = selectAll()
    const key = valueName(selector)
    if (Object.hasOwn(values, key)) return values[key]
    if (store.status !== 'ready') return undefined
    throw new TypeError(
      `The worker mirrors no selector "${selector}". Check its bundles, and fromBundler's selectors.`,
    )
  }

  const methods: BindingMethods = {
    select(selectors, options) {
      const isMirrored = (name: string): boolean => Object.hasOwn(selectAll(), valueName(name))
      const names = options?.allowMissing ? selectors.filter(isMirrored) : selectors
      return Object.fromEntries(names.map((name) => [valueName(name), read(name)]))
    },
    selectAll,
    action: (name, args = []) => store.dispatch(name, ...args),
    subscribeToSelectors: (selectors, listener) =>
      store.observe(selectAll, (values, previous) => {
        const keys = selectors === 'all' ? Object.keys(values) : selectors.map(valueName)
        const changed = keys.filter((key) => !Object.is(values[key], previous[key]))
        if (changed.length) listener(Object.fromEntries(changed.map((key) => [key, values[key]])))
      }),
    subscribeToAllChanges: (listener) => methods.subscribeToSelectors('all', listener),
  }

  // The names are not known before the worker answers, so each function is made when it is first asked for.
  return new Proxy(methods as unknown as Record<PropertyKey, unknown>, {
    get(made, name) {
      if (typeof name === 'symbol' || name in made) return made[name]
      if (isSelectorName(name)) return (made[name] = () => read(name))
      return name.startsWith('do') ? (made[name] = store.action(name)) : undefined
    },
  })
}
