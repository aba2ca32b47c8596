import type { Store } from '../page/types.ts'

/** A value that changes, in the form that every framework can follow. Making one starts nothing. */
export interface Observer<Value> {
  /** The present value, which is the same object until it changes. */
  get: () => Value
  /** Calls the listener when the value may have changed, until the function that it returns is called. */
  subscribe: (listener: () => void) => () => void
}

/** Returns a function that gives the one `Service` of a store, which all its observers share. */
export function onePerStore<Service>(create: (store: Store) => Service): (store: Store) => Service {
  const services = new WeakMap<Store, Service>()
  return (store) => {
    if (!services.has(store)) services.set(store, create(store))
    return services.get(store)!
  }
}
