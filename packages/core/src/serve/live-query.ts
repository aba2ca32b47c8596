import { DEVELOPMENT } from '../common/development.ts'
import { isThenable } from '../common/functions.ts'
import type { Entry } from '../host/registry.ts'
import type { Seam } from '../host/seam.ts'
import { EVERYTHING } from '../host/state.ts'
import { track } from '../host/track.ts'
import { cloneState } from '../sync/clone.ts'
import { diff } from '../sync/diff.ts'
import { plainCopy } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'

/** How one run of a query ended. */
export interface Outcome {
  run: number
  /** The value, or else what was thrown. */
  result: unknown
  failed?: boolean
}

/** The live queries of each store, by a key that equal ones share and few others do. */
const liveQueriesOf = /* @__PURE__ */ new WeakMap<Seam, Map<string, Set<LiveQuery>>>()

/**
 * A query with its arguments, which all equal watches of all pages share. It runs again only when a top-level key that
 * it read has changed, a watch has joined, or its function was replaced.
 */
export interface LiveQuery {
  readonly name: string
  readonly args: unknown[]
  /** How many runs have begun. */
  runs: number
  /** That of the newest run that has ended. */
  lastOutcome?: Outcome
  /** The keys committed since the latest run began. An async query may yet read one. */
  readonly changed: Set<PropertyKey>
  isStale(): boolean
  /** Whether `outcome` is that of the present state. */
  isCurrent(): boolean
  /** The top-level keys that the latest run read, unless that was the whole state. */
  reads(): string[] | undefined
  run(): void
  /** These count the watches. */
  join(): void
  leave(): void
}

/** Counts one more watch of the query that is equal to this one, until that watch calls `leave`. */
export function joinQuery(host: Seam, name: string, args: unknown[]): LiveQuery {
  const all = liveQueriesOf.get(host) ?? new Map<string, Set<LiveQuery>>()
  const key = fingerprint([name, args])
  const alike = all.get(key) ?? new Set()
  const query: LiveQuery =
    [...alike].find((other) => other.name === name && !diff(other.args, args).pieces.length) ??
    createLiveQuery(host, name, args, () => {
      alike.delete(query)
      if (!alike.size) all.delete(key)
    })
  liveQueriesOf.set(host, all.set(key, alike.add(query)))
  query.join()
  return query
}

function createLiveQuery(host: Seam, name: string, args: unknown[], forget: () => void): LiveQuery {
  const { queries, scheduler, options } = host
  const changed = new Set<PropertyKey>()
  let watches = 0
  let read = new Set<PropertyKey>()
  /** The function that the latest run used. There is none while a watch has joined since. */
  let ranWith: Entry | null | undefined

  const query: LiveQuery = {
    name,
    args,
    runs: 0,
    changed,
    isStale() {
      for (const key of changed) if (key === EVERYTHING || read.has(key) || read.has(EVERYTHING)) return true
      return ranWith !== queries.entries.get(name)
    },
    isCurrent: () => query.lastOutcome?.run === query.runs && !query.isStale(),
    reads: () => (read.has(EVERYTHING) ? undefined : [...read].map(String)),
    join() {
      if (DEVELOPMENT) host.queryTracer?.watch(query, args)
      watches++
      // A query may read more than the state, such as the time, so each watch has it run again.
      ranWith = null
    },
    leave() {
      if (DEVELOPMENT) host.queryTracer?.unwatch(query)
      if (!--watches) forget()
    },
    run() {
      const run = ++query.runs
      const readInRun = (read = new Set())
      const { state } = host
      const tracked = track(state, read)
      const endTrace = DEVELOPMENT ? host.queryTracer?.run(query) : undefined
      const settle = (result: unknown, failed?: boolean): void => {
        if (DEVELOPMENT) endTrace?.()
        if (query.lastOutcome && query.lastOutcome.run > run) return
        if (result === tracked) readInRun.add(EVERYTHING)
        const value = result === tracked ? state : result
        query.lastOutcome = { run, result: options.mutable && !failed ? copyOf(value) : value, failed }
      }

      changed.clear()
      ranWith = queries.entries.get(name)
      try {
        const result = host.query(name, args, tracked)
        if (!isThenable(result)) return settle(result)
        // No call is ordered after a watch, so none waits to see whether this promise settles at once.
        Promise.resolve(result).then(
          (value) => scheduler.later(() => settle(value)),
          (error: unknown) => scheduler.later(() => settle(error, true)),
        )
      } catch (error) {
        settle(error, true)
      }
    },
  }
  return query
}

function copyOf(value: unknown): unknown {
  try {
    return cloneState(plainCopy(value))
  } catch {
    // Sending it fails too, with the path to the fault.
    return value
  }
}
