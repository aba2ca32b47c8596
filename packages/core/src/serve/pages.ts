import { DEVELOPMENT } from '../common/development.ts'
import { throwUncaught, type StoreError } from '../common/errors.ts'
import type { Failure } from '../host/failure.ts'
import type { Hooks, Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { inspection } from '../inspection/inspection.ts'
import type { Greeting } from '../protocol/messages.ts'
import { fromWire } from '../protocol/wire-error.ts'
import type { Environment } from '../saga/run.ts'
import { Connection, wireOf } from './connection.ts'
import type { Outbox } from './outbox.ts'
import { timeTravel } from './time-travel.ts'

/** How an effect finds the pages of the store that it runs in. */
export const pagesOf = /* @__PURE__ */ new WeakMap<Environment, Pages>()

/** The add-on that lets pages mirror a host. It passes each commit and failure on to their connections. */
export class Pages implements Hooks {
  readonly host: Seam
  /** Oldest first. */
  readonly connections = new Set<Connection>()
  /** The failures that wait for the first page. There is no such list once the store has started. */
  #earlyFailures?: Failure[] = []
  readonly #onUnheard: (error: StoreError) => void

  /** `onUnheard` takes a failure when no page is left to hear it. */
  constructor(host: Seam, onUnheard: (error: StoreError) => void = throwUncaught) {
    this.host = host
    this.#onUnheard = onUnheard
    pagesOf.set(host.sagas, this)
    host.use(this)
    if (DEVELOPMENT) timeTravel(host)
    if (DEVELOPMENT) inspection(host)
  }

  get hasStarted(): boolean {
    return !this.#earlyFailures
  }

  /** The pages that have not begun to close. */
  get present(): Connection[] {
    return [...this.connections].filter((page) => !page.signal.aborted)
  }

  /** Adds a page, which the caller then has join the host. */
  add(outbox: Outbox, greeting: Greeting): Connection {
    const page: Connection = new Connection(this.host, outbox, greeting, () => this.connections.delete(page))
    this.connections.add(page)
    return page
  }

  commit(change: StateChange): void {
    if (change.isFirst) return this.#reportEarlyFailures()
    for (const page of this.connections) if (page.status === 'open') page.addCommit(change)
  }

  failure(failure: Failure): boolean {
    if (this.#earlyFailures && !failure.hasCaller) return this.#earlyFailures.push(failure) > 0
    const hearers = failure.hasCaller ? this.present.filter((page) => page.hasOnError) : [...this.connections]
    for (const page of hearers) page.report(failure)
    if (!hearers.length && !failure.hasCaller) this.#onUnheard(fromWire(wireOf(failure)))
    return hearers.length > 0
  }

  flush(idle: boolean): void {
    for (const page of this.connections) page.flush(idle)
  }

  stop(reason: unknown): void {
    for (const page of this.connections) {
      page.flush(true)
      page.close(reason)
    }
  }

  #reportEarlyFailures(): void {
    const failures = this.#earlyFailures ?? []
    this.#earlyFailures = undefined
    for (const failure of failures) this.failure(failure)
  }
}
