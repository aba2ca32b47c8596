import { storeError } from '../common/errors.ts'
import { CLOSED, FAILED } from '../protocol/messages.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'
import { error as failure } from '../saga/outcome.ts'
import type { Connection } from './connection.ts'
import type { Host } from './host.ts'
import { finish } from './lifecycle.ts'
import type { StateChange } from './state.ts'

/** The pages that mirror a host. */
export class Pages {
  /** Oldest first. */
  readonly connections = new Set<Connection>()
  /** Those whose sagas are still cleaning up. */
  readonly #closing = new Set<Connection>()
  readonly #host: Host

  constructor(host: Host) {
    this.#host = host
  }

  tell(change: StateChange): void {
    let keys: PropertyKey[] | undefined
    for (const page of this.connections) {
      page.feed?.add(change)
      for (const watch of page.watches.values())
        watch.noteChange((keys ??= this.#host.state.keysChangedBy(change)))
    }
  }

  /** Reports a failure that has no caller. Returns whether there was any page to hear it. */
  report(error: WireError): boolean {
    for (const page of this.connections) page.report(error)
    for (const page of this.#closing) page.sayAtOnce([FAILED, 0, error])
    return this.connections.size + this.#closing.size > 0
  }

  /** Frees all that a page holds. It is told once its sagas have cleaned up and their commits are stored. */
  close(page: Connection, reason?: unknown): void {
    if (!this.connections.delete(page)) return
    this.#closing.add(page)
    const runs = [...page.calls.values()].filter((run) => !!run)
    page.feed = undefined
    page.calls.clear()
    page.watches.clear()
    for (const run of runs) run.task.cancel()
    const gone = failure(storeError('CLOSED', 'The page closed before it answered callPage.'))
    for (const resume of page.requests.values()) resume(gone)
    void finish(this.#host, runs).then(() => {
      this.#closing.delete(page)
      page.sayAtOnce(reason ? [CLOSED, toWire(reason)] : [CLOSED])
    })
  }
}
