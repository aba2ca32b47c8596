import type { StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import { replace } from '../common/replace.ts'
import type { Seam } from '../host/seam.ts'
import { STORAGE, type Storage } from '../host/storage.ts'
import type { Origin } from '../saga/run.ts'
import { journalIn, KEY, type Entry, type Journal } from './format.ts'
import { inTurn, msAfter, pause } from './waits.ts'

/** The name of a commit that changes only the journal. */
const BOOKKEEPING = '@durable'

/** After a write has failed for one of these reasons, there is no point in trying it again. */
const FINAL: unknown[] = ['deleted', 'outdated', 'unstorable']

export const reasonOf = (error: unknown): unknown => (error as StoreError | undefined)?.reason

/** One store's commits to the journal, on their way into storage. Without storage, a commit is as good as stored. */
export class Writes {
  readonly #host: Seam
  #session = new AbortController()
  /** The origin of the commit that is being made, if it is one of these. */
  #own?: Origin
  /** For each queue, what resolves when its writes so far have ended. */
  readonly #tails = new Map<Entry['queue'], Promise<unknown>>()

  constructor(host: Seam) {
    this.#host = host
  }

  get journal(): Journal {
    return journalIn(this.#host.annex)
  }

  get storage(): Storage | undefined {
    const storage = this.#host.sagas.service(STORAGE)
    return storage?.isAvailable ? storage : undefined
  }

  /** Aborts when the user signs out, or the store has stopped. What began before that must commit no more. */
  get session(): AbortSignal {
    return this.#session.signal
  }

  endSession(): void {
    const ended = this.#session
    this.#session = new AbortController()
    this.#tails.clear()
    ended.abort()
  }

  isOwn(origin: Origin): boolean {
    return origin === this.#own
  }

  /** Commits a journal, and with it a state. Gives the commit's own origin. */
  commit(journal: Journal, action = BOOKKEEPING, state = this.#host.state, from?: Origin): Origin {
    const origin = { ...from, annex: { [KEY]: journal } }
    const outer = this.#own
    this.#own = origin
    try {
      this.#host.commit(replace(state), action, origin)
    } finally {
      this.#own = outer
    }
    return origin
  }

  /** Resolves to whether a commit is stored, and not lost in a conflict. Rejects if its write fails. */
  async isStored(origin: Origin): Promise<boolean> {
    try {
      await this.storage?.stored(origin)
      return true
    } catch (error) {
      if (reasonOf(error) === 'conflict') return false
      throw error
    }
  }

  /**
   * Has `attempt` commit, again after each conflict, until that is stored or it finds nothing to do. Resolves to whether
   * it has stored anything. A write that fails is tried again while there is hope, and `onSetback` hears of that.
   */
  change(
    queue: Entry['queue'],
    attempt: () => Origin | undefined,
    onSetback: (error: unknown) => void = ignore,
  ): Promise<boolean> {
    const { session } = this
    const insist = async (origin: Origin, failures = 1): Promise<boolean> => {
      try {
        return await this.isStored(origin)
      } catch (error) {
        if (FINAL.includes(reasonOf(error))) throw error
        onSetback(error)
        await pause(msAfter(failures), session)
        return !session.aborted && insist(origin, failures + 1)
      }
    }
    const repeat = async (): Promise<boolean> => {
      const origin = await inTurn(this.#host.scheduler, () => (session.aborted ? undefined : attempt()))
      return !!origin && ((await insist(origin)) || repeat())
    }
    return this.track(queue, repeat())
  }

  /** Has `level` wait for a write. */
  track<Result>(queue: Entry['queue'], write: Promise<Result>): Promise<Result> {
    const tail = Promise.all([this.#tails.get(queue), write.catch(ignore)]).then(() => {
      if (this.#tails.get(queue) === tail) this.#tails.delete(queue)
    })
    this.#tails.set(queue, tail)
    return write
  }

  /** Resolves when storage has this store's changes to a queue so far, and this store has those of all others. */
  async level(queue: Entry['queue']): Promise<void> {
    await this.#tails.get(queue)
    await this.storage?.catchUp()
  }
}
