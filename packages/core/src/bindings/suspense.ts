import { ignore } from '../common/functions.ts'
import { internals } from '../page/internals.ts'
import type { Framework } from './framework.ts'
import { Reader, useInUse, type UseEffect } from './reader.ts'
import type { Request, SharedQuery } from './shared-query.ts'
import type { StoreQueries } from './store-queries.ts'

/** A render that is still suspended after this long is woken, to show that it has not been thrown away. */
const MS_TO_WAKE = 2000
/** How long a woken render has to come back. */
const MS_TO_RETURN = 1000
/** A framework renders again before it believes an error. After that, a retry must run the query anew. */
const MS_TO_KEEP_ERROR = 250

const leases = /* @__PURE__ */ new WeakMap<SharedQuery, Lease>()

/**
 * Watches a query for renders that have yet to mount. No framework says when it throws one away, so the watch ends
 * unless a render renews it.
 */
class Lease {
  readonly request: Request
  readonly #queries: StoreQueries
  readonly #query: SharedQuery
  #timer?: ReturnType<typeof setTimeout>
  #promise?: Promise<void>
  #resolve: () => void = ignore
  #hasThrown = false

  static renew({ queries, query }: Reader): Lease {
    const lease = leases.get(query) ?? new Lease(queries, query)
    if (!lease.#hasThrown) lease.#after(MS_TO_WAKE, lease.#expire)
    return lease
  }

  constructor(queries: StoreQueries, query: SharedQuery) {
    this.#queries = queries
    this.#query = query
    leases.set(query, this)
    query.join(this.#wake)
    this.request = query.request()
  }

  /** Throws a promise or an error, unless there is a value to show. */
  throwUnlessReady(): void {
    const { latest, error } = this.#query
    if (latest && !error) return
    const failure = this.request.isAnswered ? error : internals(this.#queries.store).calls.refusal
    if (!failure) {
      this.#queries.awaited.add(this.#query)
      throw (this.#promise ??= new Promise((resolve) => (this.#resolve = resolve)))
    }
    if (!this.#hasThrown) this.#after(MS_TO_KEEP_ERROR, this.end)
    this.#hasThrown = true
    throw failure
  }

  readonly end = (): void => {
    clearTimeout(this.#timer)
    leases.delete(this.#query)
    this.#wake()
    this.#query.leave(this.#wake)
  }

  readonly #expire = (): void => {
    this.#wake()
    this.#after(MS_TO_RETURN, this.end)
  }

  readonly #wake = (): void => {
    this.#queries.awaited.delete(this.#query)
    this.#promise = undefined
    this.#resolve()
  }

  #after(ms: number, next: () => void): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(next, ms)
  }
}

/** Gives a live query's value. It suspends until there is one for these arguments, and throws the query's errors. */
export function useSuspendingQuery(
  framework: Framework,
  useEffect: UseEffect,
  name: string,
  args: unknown[],
): unknown {
  const [, useSyncExternalStore] = framework
  const { store, inUse } = useInUse(framework)
  const reader = Reader.for(store, name, args, inUse.reader)
  const lease = reader.isMounted ? undefined : Lease.renew(reader)
  lease?.throwUnlessReady()

  const getOutcome = (): unknown => reader.query.error ?? reader.query.latest?.value
  const outcome = useSyncExternalStore(reader.subscribe, getOutcome, getOutcome)
  useEffect(() => {
    inUse.reader = reader
    const unmount = reader.mount(lease?.request)
    leases.get(reader.query)?.end()
    return () => {
      // Preact unmounts the siblings of a component that suspends. Without their values they would suspend it in turn.
      if (reader.queries.awaited.size) Lease.renew(reader)
      unmount()
    }
  }, [reader])
  if (reader.query.error) throw reader.query.error
  return outcome
}
