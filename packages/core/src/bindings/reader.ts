import { ignore } from '../common/functions.ts'
import type { Store } from '../page/types.ts'
import type { Framework, Subscribe } from './framework.ts'
import { useSource } from './hooks.ts'
import type { Shown } from './lag.ts'
import { sameData } from './same-data.ts'
import type { Request, SharedQuery } from './shared-query.ts'
import { StoreQueries } from './store-queries.ts'
import type { QueryState } from './types.ts'

/** What a query needs on top of the framework. It is apart so that it leaves the bundle with the queries. */
export type UseEffect = (effect: () => (() => void) | undefined, dependencies: unknown[]) => void

export const PENDING: QueryState<never> = { value: undefined, pending: true, error: undefined }

/** The store, and where a query hook notes its reader. A render may be abandoned, so only an effect does that. */
export function useInUse(framework: Framework): { store: Store; inUse: { reader?: Reader } } {
  const [useMemo] = framework
  const [store] = useSource(framework)
  return { store, inUse: useMemo(() => ({}), []) }
}

/** What one hook knows of one query with its arguments. Until it is mounted, it only reads. */
export class Reader implements Shown {
  readonly queries: StoreQueries
  readonly args: unknown[]
  query: SharedQuery
  isMounted = false
  /** What the hook shows until the query has a value: the one for its last arguments. */
  #inherited: () => unknown = ignore
  #request?: Request
  #state: QueryState<unknown> = PENDING
  #notify: () => void = ignore

  /** The reader in use, if it has these arguments, or else a new one. They are usually written inline, so compare their data. */
  static for(store: Store, name: string, args: unknown[], inUse?: Reader): Reader {
    // A value outlives its arguments, but not its query or store, whose values may have another shape.
    if (inUse?.queries.store !== store || inUse.query.name !== name) return new Reader(store, name, args)
    return sameData(inUse.args, args) ? inUse : new Reader(store, name, args, inUse)
  }

  constructor(store: Store, name: string, args: unknown[], previous?: Reader) {
    this.queries = StoreQueries.of(store)
    this.query = this.queries.get(name, args)
    this.args = args
    if (previous) this.#inherited = () => previous.getState().value
  }

  isBehind(hasThrown: boolean): boolean {
    return this.#inherited() !== undefined && (hasThrown || !this.query.error)
  }

  readonly subscribe: Subscribe = (notify) => {
    this.#notify = notify
    return () => void (this.#notify = ignore)
  }

  readonly getState = (): QueryState<unknown> => {
    const { latest, error: failure } = this.query
    const value = latest ? latest.value : this.#inherited()
    const pending = !this.#request?.isAnswered
    const error = pending ? undefined : failure
    const last = this.#state
    if (!Object.is(value, last.value) || pending !== last.pending || error !== last.error) {
      this.#state = { value, pending, error }
    }
    return this.#state
  }

  /** Watches the query, until the function that it returns is called. `request` is one that the render has made. */
  mount(request?: Request): () => void {
    const { queries } = this
    const { value: inherited } = this.getState()
    this.#inherited = () => inherited
    // Another hook may have begun to watch it since this one rendered.
    const known = queries.get(this.query.name, this.args)
    const stillWatched = known === this.query ? request : undefined
    if (known.isWatched) this.query = known
    const { query } = this
    const hear = (): void => {
      if (query.latest) {
        this.#inherited = ignore
        queries.lag.delete(this)
      } else if (inherited !== undefined) queries.lag.set(this, !query.error)
      this.#notify()
    }

    query.join(hear)
    this.#request = stillWatched ?? query.request()
    this.isMounted = true
    hear()
    return () => {
      this.isMounted = false
      query.leave(hear)
      queries.lag.delete(this)
    }
  }
}
