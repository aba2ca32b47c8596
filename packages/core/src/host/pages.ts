import { storeError } from '../common/errors.ts'
import { error as failure } from '../saga/outcome.ts'
import type { Connection } from './connection.ts'
import type { Host } from './host.ts'
import { finish } from './lifecycle.ts'
import type { StateChange } from './state.ts'

/** The pages that mirror a host. */
export class Pages {
  /** Oldest first. */
  readonly connections = new Set<Connection>()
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

  /** Frees all that a page holds. It is told once its sagas have cleaned up and their commits are stored. */
  close(page: Connection, reason?: unknown): void {
    if (!this.connections.delete(page)) return
    const runs = [...page.calls.values()].filter((run) => !!run)
    page.feed = undefined
    page.calls.clear()
    page.watches.clear()
    for (const run of runs) run.task.cancel()
    const gone = failure(storeError('CLOSED', 'The page closed before it answered callPage.'))
    for (const resume of page.requests.values()) resume(gone)
    void finish(this.#host, runs).then(() => page.sayClosed(reason))
  }
}
