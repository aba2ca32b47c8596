import { ignore } from '../common/functions.ts'
import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import { QUERY_OVER } from '../protocol/messages.ts'
import type { Request, SharedQuery } from './shared-query.ts'

/** A render that is still suspended after this long is woken, to show that it has not been thrown away. */
const MS_TO_WAKE = 2000
/** How long a woken render has to come back. */
const MS_TO_RETURN = 1000
/** How long after a framework has taken an error it may have gone to a boundary, whose retry must run the query anew. */
const MS_TO_KEEP_ERROR = 250

const leases = /* @__PURE__ */ new WeakMap<SharedQuery, Lease>()
/** The leases that a render has suspended on, and has yet to read. One `Suspense` may hold those of several stores. */
const awaited = /* @__PURE__ */ new Set<Lease>()

/**
 * Watches a query for renders that have yet to mount. No framework says when it throws one away, or when it has shown an
 * error. So a lease asks before it ends: it wakes the renders that may need it, and goes on if one of them comes back.
 */
export class Lease {
  readonly request: Request
  readonly #query: SharedQuery
  #timer?: ReturnType<typeof setTimeout>
  #promise?: Promise<void>
  #resolve: () => void = ignore
  /** How often its error has been thrown since it last asked. */
  #throws = 0
  #isErrorTaken = false
  #overServerState?: { isAnswered: boolean; value?: unknown }

  /** Begins a lease of the query, or extends it. */
  static renew(query: SharedQuery): Lease {
    const lease = leases.get(query) ?? new Lease(query)
    if (!lease.#isErrorTaken) lease.#after(MS_TO_WAKE, lease.#ask)
    return lease
  }

  static end(query: SharedQuery): void {
    const lease = leases.get(query)
    if (lease) lease.#end()
  }

  static isAnyAwaited(store: Store): boolean {
    return [...awaited].some((lease) => lease.#query.store === store)
  }

  constructor(query: SharedQuery) {
    this.#query = query
    leases.set(query, this)
    query.join(this.#wake)
    this.request = query.request()
  }

  /** Throws a promise or an error, unless there is a value. The framework takes an error after `rendersPerError` throws. */
  throwUnlessReady(rendersPerError: number): void {
    const { result, error, store } = this.#query
    awaited.delete(this)
    if (result && !error) return
    const failure = this.request.isAnswered ? error : internals(store).calls.refusal
    if (!failure) throw this.#suspend()
    if (++this.#throws === rendersPerError) {
      this.#isErrorTaken = true
      this.#after(MS_TO_KEEP_ERROR, this.#ask)
    }
    throw failure
  }

  /** The query's value for the state that a server rendered. Throws a promise until the worker has worked that out. */
  valueOver(serverState: unknown): unknown {
    const { store, name, args } = this.#query
    if (!this.#overServerState) {
      const settle = (value: unknown): void => {
        this.#overServerState = { isAnswered: true, value }
        this.#wake()
      }
      this.#overServerState = { isAnswered: false }
      // If that fails, the present value is the best guess at what the markup shows.
      internals(store)
        .calls.call([QUERY_OVER, 0, name, serverState, ...args])
        .then(settle, () => settle(this.#query.result?.value))
    }
    if (!this.#overServerState.isAnswered) throw this.#suspend()
    return this.#overServerState.value
  }

  #suspend(): Promise<void> {
    awaited.add(this)
    return (this.#promise ??= new Promise((resolve) => (this.#resolve = resolve)))
  }

  readonly #wake = (): void => {
    if (internals(this.#query.store).calls.refusal) awaited.delete(this)
    this.#promise = undefined
    this.#resolve()
  }

  /** An error does not show while a sibling is suspended. The render that has both will throw it again when it is woken. */
  readonly #ask = (): void => {
    const mayNeedIt = this.#isErrorTaken ? [...awaited] : [this]
    this.#throws = 0
    this.#isErrorTaken = false
    if (!mayNeedIt.length) return this.#end()
    for (const lease of mayNeedIt) lease.#wake()
    this.#after(MS_TO_RETURN, this.#end)
  }

  readonly #end = (): void => {
    clearTimeout(this.#timer)
    leases.delete(this.#query)
    awaited.delete(this)
    this.#wake()
    this.#query.leave(this.#wake)
  }

  #after(ms: number, next: () => void): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(next, ms)
  }
}
