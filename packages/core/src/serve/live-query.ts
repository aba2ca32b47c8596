import { DEVELOPMENT } from '../common/development.ts'
import { plainCopy } from '../common/plain-copy.ts'
import { queryKey } from '../common/query-key.ts'
import { isThenable } from '../common/values.ts'
import type { Entry } from '../host/registry.ts'
import type { Seam } from '../host/seam.ts'
import { EVERYTHING } from '../host/state.ts'
import { track } from '../host/track.ts'
import { cloneState } from '../sync/clone.ts'
import { diff } from '../sync/diff.ts'

/** How one run of a query ended. */
export interface Outcome {
  run: number
  /** The value, or else what was thrown. */
  result: unknown
  failed?: boolean
}

/** The live queries of each store, by a key that equal ones share and few others do. */
const liveQueriesOf = /* @__PURE__ */ new WeakMap<Seam, Map<string, LiveQuery[]>>()

/**
 * A query with its arguments, which all equal watches of all pages share. It runs again only when a top-level key that
 * it read has changed, a watch has joined, or its function was replaced.
 */
export class LiveQuery {
  readonly name: string
  /** How many runs have begun. */
  runs = 0
  /** That of the newest run that has ended. */
  outcome?: Outcome
  readonly #host: Seam
  readonly #args: unknown[]
  readonly #forget: () => void
  #watches = 0
  #hasNewWatch = false
  /** The function that the latest run used. */
  #entry?: Entry
  #read = new Set<PropertyKey>()
  /** The keys committed since the latest run began. An async query may yet read one. */
  readonly #changed = new Set<PropertyKey>()

  /** Counts one more watch of this query, until that calls `leave`. */
  static join(host: Seam, name: string, args: unknown[]): LiveQuery {
    const all = liveQueriesOf.get(host) ?? new Map<string, LiveQuery[]>()
    const key = queryKey(name, args)
    const alike = all.get(key) ?? []
    liveQueriesOf.set(host, all.set(key, alike))
    let query = alike.find((other) => other.name === name && !diff(other.#args, args).pieces.length)
    if (!query) {
      query = new LiveQuery(host, name, args, () => {
        alike.splice(alike.indexOf(query!), 1)
        if (!alike.length) all.delete(key)
      })
      alike.push(query)
    }
    query.#watches++
    if (DEVELOPMENT) host.queryTracer?.watch(query, args)
    // A query may read more than the state, such as the time.
    query.#hasNewWatch = true
    return query
  }

  constructor(host: Seam, name: string, args: unknown[], forget: () => void) {
    this.#host = host
    this.name = name
    this.#args = args
    this.#forget = forget
  }

  get isStale(): boolean {
    for (const key of this.#changed)
      if (key === EVERYTHING || this.#read.has(key) || this.#read.has(EVERYTHING)) return true
    return this.#hasNewWatch || this.#entry !== this.#host.queries.entries.get(this.name)
  }

  /** Whether `outcome` is that of the present state. */
  get isCurrent(): boolean {
    return this.outcome?.run === this.runs && !this.isStale
  }

  /** The top-level keys that the latest run read, unless that was the whole state. */
  get reads(): string[] | undefined {
    return this.#read.has(EVERYTHING) ? undefined : [...this.#read].map(String)
  }

  leave(): void {
    if (DEVELOPMENT) this.#host.queryTracer?.unwatch(this)
    if (!--this.#watches) this.#forget()
  }

  noteChange(keys: PropertyKey[]): void {
    for (const key of keys) this.#changed.add(key)
  }

  /** Every run of a live query begins here, and ends in `settle`. */
  run(): void {
    const run = ++this.runs
    const read = (this.#read = new Set())
    const { state, scheduler, options } = this.#host
    const tracked = track(state, read)
    const endTrace = DEVELOPMENT ? this.#host.queryTracer?.run(this) : undefined
    const settle = (result: unknown, failed?: boolean): void => {
      if (DEVELOPMENT) endTrace?.()
      if (this.outcome && this.outcome.run > run) return
      if (result === tracked) read.add(EVERYTHING)
      const value = result === tracked ? state : result
      this.outcome = { run, result: options.mutable && !failed ? copyOf(value) : value, failed }
    }

    this.#changed.clear()
    this.#hasNewWatch = false
    this.#entry = this.#host.queries.entries.get(this.name)
    try {
      const result = this.#host.query(this.name, this.#args, tracked)
      if (!isThenable(result)) return settle(result)
      // No call is ordered after a watch, so none waits to see whether this promise settles at once.
      Promise.resolve(result).then(
        (value) => scheduler.later(() => settle(value)),
        (error: unknown) => scheduler.later(() => settle(error, true)),
      )
    } catch (error) {
      settle(error, true)
    }
  }
}

function copyOf(value: unknown): unknown {
  try {
    return cloneState(plainCopy(value))
  } catch {
    // Sending it fails too, with the path to the fault.
    return value
  }
}
