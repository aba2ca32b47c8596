import { isThenable } from '../common/functions.ts'
import type { Scheduler } from '../saga/scheduler.ts'
import { plainCopy } from '../values/copy.ts'
import type { Failure } from './failure.ts'
import { EVERYTHING, type Mutability } from './mutability.ts'
import type { Names, Registered } from './registry.ts'
import { track } from './track.ts'

/** Says that a run's value is yet to come, or that it is only the last one before a failure. */
export type Caveat = 'pending' | Failure

/** How one run of a query ended. */
export interface QueryOutcome {
  run: number
  /** The value, or else what was thrown. */
  result: unknown
  failed?: boolean
  caveat?: Caveat
}

/** Whom a query runs for. Only one that runs for a live query, itself or through the handle, has these. */
export interface Owner {
  readonly live?: LiveQuery
  /**
   * Calls `release` once: when the live query's next run has returned, which may have asked to hold the same again, or
   * when its last watch has left.
   */
  readonly hold?: (release: () => void) => void
}

/** What a live query needs from its host. */
export interface QueryHost {
  readonly queries: Names
  readonly scheduler: Scheduler
  readonly mutability: Mutability
  getState(): unknown
  /** Runs a query. It, and whatever it asks the handle for, reads `standIn` in place of the state. */
  runQuery(name: string, args: unknown[], standIn: unknown, owner: Owner): unknown
  /** Hears that a run begins, and gives the function to call when it has an outcome. */
  noteRun(query: LiveQuery): () => void
  noteJoin(query: LiveQuery): void
  noteLeave(query: LiveQuery): void
}

/**
 * A query with its arguments, which all equal watches of all pages share. It runs again only when a top-level key that
 * it read has changed, a watch has joined, its function was replaced, or an add-on has outdated it.
 */
export class LiveQuery {
  readonly name: string
  readonly args: unknown[]
  watches = 0
  /** How many runs have begun. */
  runs = 0
  /** That of the newest run that has ended. */
  lastOutcome?: QueryOutcome

  readonly #host: QueryHost
  /** The keys committed since the latest run began. An async query may yet read one. */
  readonly #changed = new Set<PropertyKey>()
  #read = new Set<PropertyKey>()
  /** The function that the latest run used, if there was one of that name. */
  #ranWith?: Registered
  /** Each lets go of something that the latest run asked to keep. */
  readonly #releases: (() => void)[] = []
  #caveat?: Caveat

  constructor(host: QueryHost, name: string, args: unknown[]) {
    this.#host = host
    this.name = name
    this.args = args
  }

  join(): void {
    this.watches++
    // A query may read more than the state, such as the time, so each watch has it run again.
    this.outdate()
    this.#host.noteJoin(this)
  }

  leave(): void {
    if (!--this.watches) for (const release of this.#releases.splice(0)) release()
    this.#host.noteLeave(this)
  }

  noteChanged(keys: PropertyKey[]): void {
    for (const key of keys) this.#changed.add(key)
  }

  outdate(): void {
    this.#changed.add(EVERYTHING)
  }

  /** Gives the run that is under way a caveat. The first one stands. */
  qualify(caveat: Caveat): void {
    this.#caveat ??= caveat
  }

  isStale(): boolean {
    const read = this.#read
    for (const key of this.#changed)
      if (key === EVERYTHING || read.has(key) || read.has(EVERYTHING)) return true
    return this.#ranWith !== this.#host.queries.find(this.name)
  }

  /** Whether `lastOutcome` is that of the present state. */
  isCurrent(): boolean {
    return this.lastOutcome?.run === this.runs && !this.isStale()
  }

  /** The top-level keys that the latest run read, unless that was the whole state. */
  reads(): string[] | undefined {
    return this.#read.has(EVERYTHING) ? undefined : [...this.#read].map(String)
  }

  run(): void {
    const host = this.#host
    const run = ++this.runs
    const read = (this.#read = new Set())
    const state = host.getState()
    const standIn = track(state, read)
    const earlierReleases = this.#releases.splice(0)
    this.#changed.clear()
    this.#caveat = undefined
    this.#ranWith = host.queries.find(this.name)

    const noteOutcome = host.noteRun(this)
    const settle = (result: unknown, failed?: boolean): void => {
      noteOutcome()
      if (this.lastOutcome && this.lastOutcome.run > run) return
      if (result === standIn) read.add(EVERYTHING)
      const value = result === standIn ? state : result
      const caveat = run === this.runs ? this.#caveat : undefined
      this.lastOutcome = { run, result: failed ? value : keepable(host.mutability, value), failed, caveat }
    }
    try {
      const hold = (release: () => void): void => void this.#releases.push(release)
      const result = host.runQuery(this.name, this.args, standIn, { live: this, hold })
      if (!isThenable(result)) return settle(result)
      // No call is ordered after a watch, so none waits to see whether this promise settles at once.
      Promise.resolve(result).then(
        (value) => host.scheduler.later(() => settle(value)),
        (error: unknown) => host.scheduler.later(() => settle(error, true)),
      )
    } catch (error) {
      settle(error, true)
    } finally {
      for (const release of earlierReleases) release()
    }
  }
}

/** A result that later actions cannot change, and so that the next can be compared with. */
function keepable(mutability: Mutability, result: unknown): unknown {
  try {
    // It may hold the stand-in for the state, which no clone takes.
    return mutability.changesInPlace ? mutability.show(plainCopy(result)) : result
  } catch {
    // Sending it fails too, with the path to the fault.
    return result
  }
}
