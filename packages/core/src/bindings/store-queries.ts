import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import { fingerprint } from '../values/fingerprint.ts'
import type { WithQueries } from './hooks.ts'
import { Lag } from './lag.ts'
import { sameData } from './same-data.ts'
import { SharedQuery, type Registry } from './shared-query.ts'

const queriesOfStore = /* @__PURE__ */ new WeakMap<Store, StoreQueries>()

/** The queries that one store's components show. They outlive any render, and so any `Provider`. */
export class StoreQueries implements Registry {
  readonly store: Store
  readonly lag: Lag
  /** The queries that a suspended render is waiting for. */
  readonly awaited = new Set<SharedQuery>()
  readonly #byKey = new Map<string, SharedQuery[]>()
  #turn = 0
  #lastOwnCall = 0

  static of(store: Store): StoreQueries {
    if (!queriesOfStore.has(store)) queriesOfStore.set(store, new StoreQueries(store))
    return queriesOfStore.get(store)!
  }

  constructor(store: Store) {
    const shared: WithQueries = internals(store)
    this.store = store
    this.lag = new Lag(shared.mirror)
    shared.steady = this.lag.steady
  }

  /** The query that is being watched with these arguments, or else a new one that is not yet. */
  get(name: string, args: unknown[]): SharedQuery {
    const key = fingerprint([name, args])
    const known = this.#byKey.get(key)?.find((query) => query.name === name && sameData(query.args, args))
    return known ?? new SharedQuery(this, key, name, args)
  }

  add(query: SharedQuery): void {
    this.#byKey.set(query.key, [...(this.#byKey.get(query.key) ?? []), query])
  }

  delete(query: SharedQuery): void {
    const others = this.#byKey.get(query.key)?.filter((other) => other !== query)
    if (others?.length) this.#byKey.set(query.key, others)
    else this.#byKey.delete(query.key)
  }

  takeTurn(): number {
    const { lastId } = internals(this.store).calls
    if (lastId !== this.#lastOwnCall) this.#turn++
    this.#lastOwnCall = lastId
    return this.#turn
  }

  noteOwnCall(): void {
    this.#lastOwnCall++
  }
}
