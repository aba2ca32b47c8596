import type { StoreError } from '../common/errors.ts'
import type { Client, Seam } from '../host/seam.ts'
import type { Problem } from './errors.ts'

/** Sees to it that every page hears once of each problem that lasts, those that join later too. */
export class Reporter {
  readonly #host: Seam
  readonly #errorOf: (problem: Problem) => StoreError
  /** Those that are joining, each with the messages that it has been told meanwhile. */
  readonly #joining = new Map<Client, Set<string>>()
  readonly #joined = new Set<Client>()
  #lasting: readonly Problem[] = []
  #hasWarned = false

  constructor(host: Seam, errorOf: (problem: Problem) => StoreError) {
    this.#host = host
    this.#errorOf = errorOf
  }

  expect(client: Client): void {
    this.#joining.set(client, new Set())
    client.signal.addEventListener('abort', () => this.#joining.delete(client) || this.#joined.delete(client))
  }

  admit(client: Client): void {
    const told = this.#joining.get(client)
    if (!told) return
    this.#joining.delete(client)
    this.#joined.add(client)
    for (const problem of this.#lasting)
      if (!told.has(problem.message)) client.report({ error: this.#errorOf(problem) })
  }

  /**
   * Takes these for the problems that last, and reports those that are new. `failure` keeps all writes from being
   * stored, and `harms` only some values. With no page, only a loss is worth a report.
   */
  show(failure: Problem | undefined, harms: readonly Problem[], isLoss: boolean): void {
    const known = this.#lasting
    this.#lasting = failure ? [failure, ...harms] : harms
    this.#hasWarned = !!failure
    if (!isLoss && !this.#joined.size && !this.#joining.size) return
    for (const problem of this.#lasting) {
      if (known.some(({ message }) => message === problem.message)) continue
      for (const told of this.#joining.values()) told.add(problem.message)
      this.#host.report({ error: this.#errorOf(problem) })
    }
  }

  /** Reports commits that are lost for good. If the pages have been warned, one that is just joining is spared. */
  reportLoss(error: StoreError): void {
    if (!this.#hasWarned) this.#host.report({ error })
    else for (const client of this.#joined) client.report({ error })
  }
}
