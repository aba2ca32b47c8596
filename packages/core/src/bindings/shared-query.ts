import type { StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import type { Watch } from '../page/watches.ts'
import { type Dictionary } from '../values/kinds.ts'
import type { Lag, Shown } from './lag.ts'

/** What a shared query needs of the list that it is in while it is watched. */
export interface Registry {
  readonly store: Store
  readonly lag: Lag
  add: (query: SharedQuery) => void
  delete: (query: SharedQuery) => void
  /** A number that rises whenever the page has made a call other than these watches. */
  takeTurn: () => number
  noteOwnCall: () => void
}

/** One call of `store.watch`. */
export interface Request {
  turn: number
  /** Whether it, or a later one, has had a value or an error. */
  isAnswered: boolean
  stop: () => void
}

/** A query with its arguments, which all the hooks that ask for it share. It is watched while it has listeners. */
export class SharedQuery implements Shown {
  readonly key: string
  readonly name: string
  readonly args: unknown[]
  /** The latest value, if there has been one. */
  latest?: { value: unknown }
  /** Why the last run failed, until a run succeeds. */
  error?: StoreError
  readonly #registry: Registry
  readonly #listeners = new Set<() => void>()
  /** Oldest first. Each takes over from the earlier ones when it is answered. */
  #requests: Request[] = []
  #isLagging = true
  /** The top-level keys that the query read, unless that was the whole state. */
  #reads?: string[]

  constructor(registry: Registry, key: string, name: string, args: unknown[]) {
    this.#registry = registry
    this.key = key
    this.name = name
    this.args = args
  }

  get isWatched(): boolean {
    return this.#listeners.size > 0
  }

  /** Keeps the query watched until `leave`. The first listener must `request` it next. */
  join(listener: () => void): void {
    if (!this.isWatched) this.#registry.add(this)
    this.#listeners.add(listener)
  }

  leave(listener: () => void): void {
    if (!this.#listeners.delete(listener) || this.isWatched) return
    for (const request of this.#requests.splice(0)) request.stop()
    this.#registry.delete(this)
    this.#registry.lag.delete(this)
  }

  /** Has the query run after all the calls that the page has made. Hooks that mount together share one request. */
  request(): Request {
    const turn = this.#registry.takeTurn()
    const newest = this.#requests.at(-1)
    if (newest?.turn === turn && !newest.isAnswered) return newest
    if (!newest) this.#setLag(true)

    const request: Request = { turn, isAnswered: false, stop: ignore }
    this.#requests.push(request)
    this.#registry.noteOwnCall()
    request.stop = (this.#registry.store.watch as Watch)(
      this.name,
      this.args,
      (value) => {
        this.latest = { value }
        this.#answer(request)
      },
      (error) => this.#answer(request, error),
      (isLagging, reads) => {
        if (request !== this.#requests[0]) return
        this.#setLag(isLagging, reads)
        // A store that is destroyed says no more than this.
        if (internals(this.#registry.store).calls.refusal) this.#tell()
      },
    )
    return request
  }

  isBehind(hasThrown: boolean): boolean {
    if (!this.latest) return false
    // There may never be another value, so nothing that can be shown waits for one.
    if (this.error) return hasThrown
    const state = this.#registry.store.getState()
    const { confirmed } = internals(this.#registry.store).mirror
    if (this.#isLagging || state === confirmed) return this.#isLagging
    // The page shows a change that the worker has yet to make. Under a view, its keys may not be the query's.
    const differs = (key: string): boolean => (state as Dictionary)[key] !== (confirmed as Dictionary)[key]
    return hasThrown || !this.#reads || this.#reads.some(differs)
  }

  #answer(request: Request, error?: StoreError): void {
    request.isAnswered = true
    for (const earlier of this.#requests.splice(0, this.#requests.indexOf(request))) {
      earlier.isAnswered = true
      earlier.stop()
    }
    this.error = error
    if (error) this.#setLag(false)
    this.#tell()
  }

  #setLag(isLagging: boolean, reads?: string[]): void {
    this.#isLagging = isLagging
    this.#reads = reads
    this.#registry.lag.set(this, isLagging)
  }

  #tell(): void {
    for (const listener of this.#listeners) listener()
  }
}
