import type { StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import type { Watch } from '../page/watches.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { areSameArguments } from './arguments.ts'
import { lagOf, type Result } from './lag.ts'
import { onePerStore } from './observer.ts'

/** One call of `store.watch`. */
export interface Request {
  /** How many calls the page had made before it, other than requests. */
  readonly callsBefore: number
  /** Whether it, or a later one, has had a value or an error. */
  isAnswered: boolean
  /** The confirmed state ahead of each step by which it lags. */
  states: unknown[]
  stop: () => void
}

/** The queries of a store that are being watched, by their keys, and how many requests they have made in all. */
const watchedIn = /* @__PURE__ */ onePerStore(() => ({
  byKey: new Map<string, Set<SharedQuery>>(),
  requests: 0,
}))

/** A query with its arguments, which all the observers that ask for it share. It is watched while it has listeners. */
export class SharedQuery {
  readonly store: Store
  readonly name: string
  readonly args: unknown[]
  /** The latest value, if there has been one. It outlasts an error, and the watch. */
  result?: Result
  /** Why the last run failed, until a run succeeds. */
  error?: StoreError
  /** Whether the worker has taken back its last answer, since a resource has no value and is loading. */
  isPendingAgain = false
  readonly #key: string
  readonly #listeners = new Set<() => void>()
  /** Oldest first. Each takes over from the earlier ones when it is answered. */
  readonly #requests: Request[] = []
  /** The request that gave the result, for as long as its lag is the result's. */
  #source?: Request

  constructor(store: Store, name: string, args: unknown[]) {
    this.store = store
    this.name = name
    this.args = args
    this.#key = fingerprint([name, args])
  }

  get isWatched(): boolean {
    return this.#listeners.size > 0
  }

  /** The equal query that is being watched, or else this one. */
  shared(): SharedQuery {
    const alike = this.isWatched ? [] : (watchedIn(this.store).byKey.get(this.#key) ?? [])
    return [...alike].find(({ args }) => areSameArguments(args, this.args)) ?? this
  }

  /** Keeps the query watched until `leave`. The first listener must `request` it next. */
  join(listener: () => void): void {
    const { byKey } = watchedIn(this.store)
    byKey.set(this.#key, (byKey.get(this.#key) ?? new Set<SharedQuery>()).add(this))
    this.#listeners.add(listener)
    this.#setResult(this.result)
  }

  leave(listener: () => void): void {
    if (!this.#listeners.delete(listener) || this.isWatched) return
    for (const request of this.#requests.splice(0)) request.stop()
    const { byKey } = watchedIn(this.store)
    byKey.get(this.#key)?.delete(this)
    if (!byKey.get(this.#key)?.size) byKey.delete(this.#key)
    this.#detachResult()
  }

  /** Has the query run after all the calls that the page has made. Observers that begin together share one request. */
  request(): Request {
    const { calls, mirror } = internals(this.store)
    const watched = watchedIn(this.store)
    const callsBefore = calls.lastId - watched.requests
    const newest = this.#requests.at(-1)
    if (newest?.callsBefore === callsBefore && !newest.isAnswered) return newest

    const request: Request = { callsBefore, isAnswered: false, states: [], stop: ignore }
    const setLag = (states: unknown[], reads?: string[]): void => {
      request.states = states
      if (request === this.#source) this.#setResult({ value: this.result?.value, states, reads })
    }
    this.#requests.push(request)
    watched.requests++
    request.stop = (this.store.watch as Watch)(this.name, this.args, {
      onValue: (value) => {
        this.#source = request
        this.#setResult({ value, states: request.states })
        this.#answer(request)
      },
      onError: (error) => {
        this.#detachResult(true)
        this.#answer(request, error)
      },
      onPending: () => {
        this.isPendingAgain = true
        this.#source = this.error = undefined
        this.#setResult(undefined)
        this.#tell()
      },
      lag: {
        grow: () => {
          setLag([...request.states, mirror.confirmed])
          // A store that is destroyed says no more than this.
          if (calls.refusal) this.#tell()
        },
        shrink: (stepsLeft, reads) => setLag(stepsLeft ? request.states.slice(-stepsLeft) : [], reads),
      },
    })
    return request
  }

  #answer(request: Request, error?: StoreError): void {
    request.isAnswered = true
    this.isPendingAgain = false
    for (const earlier of this.#requests.splice(0, this.#requests.indexOf(request))) {
      earlier.isAnswered = true
      earlier.stop()
    }
    this.error = error
    this.#tell()
  }

  #detachResult(hasFailed?: boolean): void {
    this.#source = undefined
    this.#setResult(this.result && { ...lagOf(this.store).detach(this.result), hasFailed })
  }

  #setResult(result: Result | undefined): void {
    this.result = result
    lagOf(this.store).show(this, this.isWatched ? result : undefined)
  }

  #tell(): void {
    for (const listener of Array.from(this.#listeners)) listener()
  }
}
