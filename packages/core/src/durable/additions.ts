import { cancellation, storeError } from '../common/errors.ts'
import type { Seam } from '../host/seam.ts'
import type { Origin } from '../saga/run.ts'
import { show } from '../table/checks.ts'
import { isRowKey } from '../values/table.ts'
import { codeOf } from './code.ts'
import {
  asStored,
  countOf,
  current,
  randomId,
  withAdded,
  without,
  type Entry,
  type Journal,
} from './format.ts'
import type { Overlay } from './overlay.ts'
import { inTurn } from './waits.ts'
import type { Writes } from './writes.ts'

const MOST_ENTRIES = 10_000

export type Call = Pick<Entry, 'action' | 'args' | 'follows'>

/** An entry that shows, and that is not known to be stored. */
export interface Addition {
  entry: Entry
  /** That of the latest commit which added it. */
  origin: Origin
}

/** Takes calls into the journal, in the order that they are made. */
export class Additions {
  readonly #host: Seam
  readonly #writes: Writes
  readonly #overlay: Overlay
  readonly #unstored = new Map<Addition, Promise<void>>()
  /** Those that a conflict has taken out of the journal. They go on showing until they are in it again. */
  unplaced: readonly Addition[] = []
  /** Whether the commit that is being made is that of a new call. */
  isAdding = false

  constructor(host: Seam, writes: Writes, overlay: Overlay) {
    this.#host = host
    this.#writes = writes
    this.#overlay = overlay
  }

  /** Shows a call at once, or throws. If `stored` rejects, nothing of it remains. */
  add({ action, args, follows }: Call, from: Origin): { id: string; stored: Promise<void> } {
    const code = codeOf(this.#host, action)
    if (!code) throw new TypeError(`The action "${action}" is not durable. Wrap it in durable().`)
    if (this.#writes.journal.entries.size + this.unplaced.length >= MOST_ENTRIES) {
      const remedy = 'Wait until some have been sent, or cancel some.'
      throw storeError(
        'TOO_MANY_CALLS',
        `${MOST_ENTRIES} durable calls are waiting, so "${action}" cannot. ${remedy}`,
      )
    }
    const stored = asStored({ args }, `The durable action "${action}" was given`)
    const entry: Entry = { order: 0, id: randomId(), action, ...stored, results: {}, tries: 0 }
    const queue = code.options.queue?.(...entry.args)
    if (isRowKey(queue)) entry.queue = queue
    else if (queue !== undefined)
      throw new TypeError(`The queue of "${action}" must be a string or a number, but is ${show(queue)}.`)
    if (follows) entry.follows = follows

    const stop = this.#overlay.lay(entry, this.#host.provisional)?.stop
    if (stop?.kind === 'threw') throw stop.error
    const addition = { entry, origin: from }
    this.isAdding = true
    try {
      this.#place([...this.unplaced, addition], action, from)
    } finally {
      this.isAdding = false
    }
    const storing = this.#store(addition).finally(() => this.#unstored.delete(addition))
    this.#unstored.set(addition, storing)
    return { id: entry.id, stored: this.#writes.track(entry.queue, storing) }
  }

  /** Those that are missing from a journal that has come from storage, though they have not ended. */
  missingFrom(journal: Journal, ended: ReadonlySet<string>): Addition[] {
    return [...this.#unstored.keys()].filter(({ entry }) => !current(journal, entry) && !ended.has(entry.id))
  }

  has(id: string): boolean {
    return [...this.#unstored.keys()].some(({ entry }) => entry.id === id)
  }

  /** Resolves when each addition so far is stored or has failed. */
  async finish(): Promise<void> {
    await Promise.allSettled(this.#unstored.values())
  }

  clear(): void {
    this.#unstored.clear()
    this.unplaced = []
  }

  #place(additions: readonly Addition[], action?: string, from?: Origin): void {
    const { unplaced } = this
    const { journal } = this.#writes
    const first = countOf(journal, 'added') + 1
    const entries = additions.map(({ entry }, at) => ({ ...entry, order: first + at }))
    this.unplaced = []
    try {
      const origin = this.#writes.commit(withAdded(journal, entries), action, this.#host.state, from)
      additions.forEach((addition, at) => Object.assign(addition, { entry: entries[at], origin }))
    } catch (error) {
      this.unplaced = unplaced
      throw error
    }
  }

  async #store(addition: Addition): Promise<void> {
    const { scheduler } = this.#host
    const { session } = this.#writes
    try {
      // A commit that is lost, though its entry is not missing, was stored by a write that seemed to fail.
      for (let tried: Origin | undefined; tried !== addition.origin;) {
        tried = addition.origin
        if (await this.#writes.isStored(tried)) return
        await inTurn(scheduler, () => {
          if (session.aborted) throw cancellation(addition.entry.action)
          if (this.unplaced.includes(addition)) this.#place(this.unplaced)
        })
      }
    } catch (error) {
      await inTurn(scheduler, () => session.aborted || this.#withdraw(addition))
      throw error
    }
  }

  #withdraw(addition: Addition): void {
    const { journal } = this.#writes
    this.#unstored.delete(addition)
    this.unplaced = this.unplaced.filter((other) => other !== addition)
    this.#writes.commit(current(journal, addition.entry) ? without(journal, addition.entry) : journal)
  }
}
