import { cancellation } from '../common/errors.ts'
import { failureOf, type Failure } from '../host/failure.ts'
import type { Registered } from '../host/registry.ts'
import type { Seam } from '../host/seam.ts'
import type { Outcome } from '../saga/outcome.ts'
import type { ActionFunction, Run } from '../saga/run.ts'
import { startTimer } from '../saga/timer.ts'
import type { ResourceFunction, Settings } from './types.ts'

/** A load outlasts its last reader by this much, so that a component which mounts again finds it running. */
const GRACE_MS = 1000

/** A live query, or a `query` call that waits. */
export interface Reader {
  /** A load has begun or ended. */
  noteChange(): void
}

interface Load {
  /** There is none until its turn has come. */
  run?: Run
  /** Whether the store has got new code since it began, as in a hot swap, which cancels all runs. */
  isOfOldCode?: boolean
}

/** One resource with one list of arguments: who reads it, its load, and how the last one ended. */
export class Demand {
  readonly name: string
  readonly args: unknown[]
  /** Of the last load, until the next begins. */
  failure?: Failure
  readonly #host: Seam
  readonly #onGone: () => void
  readonly #readers = new Set<Reader>()
  #load?: Load
  /** When the last load succeeded, unless what it loaded is outdated. */
  #loadedAt?: number
  #hadValue = false
  /** Each stops a timer that runs while there is no reader. */
  #timers: (() => void)[] = []

  constructor(host: Seam, name: string, args: unknown[], onGone: () => void) {
    this.#host = host
    this.name = name
    this.args = args
    this.#onGone = onGone
    this.#planEnd()
  }

  get isLoading(): boolean {
    return !!this.#load
  }

  /** `state` is the query's own part of the state, if it is running. */
  read(state?: unknown): unknown {
    const code = this.#code()
    const value = code?.read(state ?? code.scope.read(this.#host.provisional), ...this.args)
    this.#hadValue = value !== undefined
    return value
  }

  join(reader: Reader): void {
    this.#stopTimers()
    this.#readers.add(reader)
    if (this.#isDue()) this.#begin(reader)
  }

  leave(reader: Reader): void {
    if (this.#readers.delete(reader) && !this.#readers.size) this.#planEnd()
  }

  loadIfDue(): void {
    if (this.#readers.size && this.#isDue()) this.#begin()
  }

  outdate(): void {
    this.reset()
    this.loadIfDue()
  }

  /** Cancels the load, and forgets how the last one ended. */
  reset(): void {
    this.#cancel()
    this.#loadedAt = this.failure = undefined
    this.#tell()
  }

  noteNewCode(): void {
    if (this.#load) this.#load.isOfOldCode = true
  }

  /** Another tab's `forget` may have removed what this one still shows. */
  noteOtherStore(): void {
    if (!this.#hadValue || this.#load) return
    this.#host.scheduler.soon(() => {
      try {
        if (this.#hadValue && this.read() === undefined) this.outdate()
      } catch {
        // The query meets the same error, and has whom to tell.
      }
    })
  }

  dispose(): void {
    this.#readers.clear()
    this.#stopTimers()
    this.#cancel()
    this.#onGone()
  }

  /** There is none if a hot swap has taken the resource away. */
  #code(): (Settings & Pick<Registered, 'scope'>) | undefined {
    const registered = this.#host.queries.find(this.name)
    const settings = (registered?.fn as ResourceFunction | undefined)?.resource
    return registered && settings && { ...settings, scope: registered.scope }
  }

  /** For how much longer the last load is good enough. */
  #msFresh(): number {
    if (this.#loadedAt === undefined) return -1
    const { maxAge = 0 } = this.#code() ?? {}
    return maxAge ? this.#loadedAt + maxAge - Date.now() : -1
  }

  #isDue(): boolean {
    return !this.#load && this.#msFresh() < 0
  }

  /** The caller may be a query or a hook, in which no action can start. `knowing` need not be told. */
  #begin(knowing?: Reader): void {
    const load: Load = (this.#load = {})
    this.failure = undefined
    this.#tell(knowing)
    this.#host.scheduler.later(() => {
      if (this.#load !== load) return
      load.run = this.#start('load', (outcome, run) => this.#end(load, outcome, run))
      if (!load.run) this.reset()
      // Its first put may have led to its end.
      else if (this.#load !== load) load.run.task.cancel()
    })
  }

  #start(part: 'load' | 'forget', settled: (outcome: Outcome, run: Run) => void): Run | undefined {
    const code = this.#code()
    const fn: ActionFunction | undefined = code?.[part]
    return (
      code &&
      fn &&
      this.#host.sagas.start(`${this.name}/${part}`, { fn, scope: code.scope }, this.args, {}, settled)
    )
  }

  #end(load: Load, outcome: Outcome, run: Run): void {
    if (this.#load !== load) return
    this.#load = undefined
    if (outcome.kind === 'cancelled' && load.isOfOldCode) return this.outdate()
    const hasFailed = outcome.kind === 'error' || outcome.kind === 'cancelled'
    this.#loadedAt = hasFailed ? undefined : Date.now()
    if (outcome.kind === 'error') this.failure = failureOf(outcome, run)
    else if (hasFailed) this.failure = { error: cancellation(run.action) }
    this.#tell()
  }

  #cancel(): void {
    const run = this.#load?.run
    this.#load = undefined
    run?.task.cancel()
  }

  #tell(knowing?: Reader): void {
    for (const reader of this.#readers) if (reader !== knowing) reader.noteChange()
  }

  #planEnd(): void {
    const { forget, keep = 0 } = this.#code() ?? {}
    const { sagas } = this.#host
    this.#after(GRACE_MS, () => {
      this.#cancel()
      // With nothing to forget, only the age is worth remembering.
      if (!forget) this.#after(this.#msFresh() + 1, () => this.dispose())
    })
    if (!forget) return
    this.#after(keep, () => {
      this.dispose()
      this.#start('forget', (outcome, run) => outcome.kind === 'error' && sagas.report(outcome, run))
    })
  }

  #after(ms: number, job: () => void): void {
    const timers = this.#timers
    const runIfWanted = (): void => void (timers === this.#timers && job())
    timers.push(startTimer(ms, () => this.#host.scheduler.later(runIfWanted)))
  }

  #stopTimers(): void {
    for (const stop of this.#timers) stop()
    this.#timers = []
  }
}
