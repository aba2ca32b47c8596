import type { StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import type { Store } from '../page/types.ts'
import { areSameArguments, skip } from './arguments.ts'
import { lagOf, type Result } from './lag.ts'
import type { Observer } from './observer.ts'
import { SharedQuery, type Request } from './shared-query.ts'

/** What `useQuery` gives. */
export interface QueryState<Value> {
  /** The latest value, which stays while new arguments load and after an error. */
  value: Value | undefined
  /** Whether the present arguments have had no answer yet. */
  pending: boolean
  /** Why the last run failed, until a run succeeds. */
  error: StoreError | undefined
}

/** An observer of a query with its arguments. The query is watched while the observer is subscribed. */
export interface QueryObserver extends Observer<QueryState<unknown>> {
  /** What markup from a server shows, where nothing subscribes. */
  readonly serverState: QueryState<unknown>
}

const PENDING: QueryState<never> = { value: undefined, pending: true, error: undefined }
const IDLE: QueryState<never> = { value: undefined, pending: false, error: undefined }
const SKIPPED: QueryObserver = { serverState: IDLE, get: () => IDLE, subscribe: () => ignore }

/**
 * Gives `previous`, the component's last observer, if that asks the same. A new one shows its value until it has its own.
 * The arguments must not change afterwards.
 */
export function observeQuery(
  store: Store,
  name: string,
  args: unknown[],
  previous?: QueryObserver,
): QueryObserver {
  if (args.includes(skip)) return SKIPPED
  // A value outlives its arguments, but not its query or store, whose values may have another shape.
  const related = previous instanceof Reader && previous.asks(store, name) ? previous : undefined
  if (related?.asks(store, name, args)) return related
  return new Reader(new SharedQuery(store, name, args).shared(), related)
}

/** One component's share in a query. */
export class Reader implements QueryObserver {
  readonly serverState = PENDING
  query: SharedQuery
  isSubscribed = false
  /** Until the query has a result: the reader whose value shows, and from the subscription on, that value itself. */
  #previous?: Reader
  #inherited?: Result
  #request?: Request
  #state: QueryState<unknown> = PENDING

  constructor(query: SharedQuery, previous?: Reader) {
    this.query = query
    this.#previous = previous
  }

  asks(store: Store, name: string, args = this.query.args): boolean {
    return this.query.store === store && this.query.name === name && areSameArguments(this.query.args, args)
  }

  readonly get = (): QueryState<unknown> => {
    const { query } = this
    const result = this.#result()
    // A hidden component still has the result from before, and may mount rows from it before it subscribes again.
    if (result && result === query.result && !query.isWatched) lagOf(query.store).showBriefly(result)

    const value = result?.value
    const pending = !this.#request?.isAnswered || query.isPendingAgain
    const error = pending ? undefined : query.error
    const last = this.#state
    if (!Object.is(value, last.value) || pending !== last.pending || error !== last.error) {
      this.#state = { value, pending, error }
    }
    return this.#state
  }

  /** `request` is one that a render has made already. */
  readonly subscribe = (listener: () => void, request?: Request): (() => void) => {
    const lag = lagOf(this.query.store)
    const result = this.#result()
    this.#inherited = result && lag.detach(result)
    this.#previous = undefined
    const stillWatched = this.query.isWatched ? request : undefined
    // Another component may have begun to watch it since this one rendered.
    const query = (this.query = this.query.shared())
    const hear = (): void => {
      if (query.result) this.#inherited = undefined
      lag.show(this, this.#inherited && { ...this.#inherited, hasFailed: !!query.error })
      listener()
    }

    query.join(hear)
    this.#request = stillWatched ?? query.request()
    this.isSubscribed = true
    hear()
    return () => {
      this.isSubscribed = false
      query.leave(hear)
      lag.show(this, undefined)
    }
  }

  #result(): Result | undefined {
    return this.query.result ?? (this.#previous ? this.#previous.#result() : this.#inherited)
  }
}
