import type { StoreError } from '../common/errors.ts'
import type { Client, Seam } from '../host/seam.ts'
import type { Problem } from './errors.ts'

/** Sees to it that every page hears once of a problem that lasts, those that join later too. */
export class Reporter {
  readonly #host: Seam
  /** With the message that each has last been told, and whether it is past its joining. */
  readonly #clients = new Map<Client, { told?: string; hasJoined?: boolean }>()
  #lasting?: Problem

  constructor(host: Seam) {
    this.#host = host
  }

  get hasComplained(): boolean {
    return !!this.#lasting
  }

  expect(client: Client): void {
    this.#clients.set(client, {})
    client.signal.addEventListener('abort', () => this.#clients.delete(client))
  }

  admit(client: Client, errorOf: (problem: Problem) => StoreError): void {
    const record = this.#clients.get(client)
    if (!record) return
    if (this.#lasting && record.told !== this.#lasting.message)
      client.report({ error: errorOf(this.#lasting) })
    record.hasJoined = true
  }

  /** Reports a problem, unless that is what the store already suffers from. With no page, only a loss is worth it. */
  complain(problem: Problem, error: StoreError, isLoss = true): void {
    const isNew = problem.message !== this.#lasting?.message
    this.#lasting = problem
    if (!isNew || !(isLoss || this.#clients.size)) return
    for (const record of this.#clients.values()) record.told = problem.message
    this.#host.report({ error })
  }

  recover(): void {
    this.#lasting = undefined
  }

  /** Reports commits that are lost for good. If the pages have been warned, one that is just joining is spared. */
  mourn(error: StoreError, wereWarned: boolean): void {
    if (!wereWarned) return void this.#host.report({ error })
    for (const [client, { hasJoined }] of this.#clients) if (hasJoined) client.report({ error })
  }
}
