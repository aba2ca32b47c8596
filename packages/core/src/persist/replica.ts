import { ignore } from '../common/functions.ts'
import { Database, type Transaction } from './database.ts'
import { deleted, explain, missing, overtaken, Problem, stale } from './errors.ts'
import { imageOf, type Image } from './image.ts'
import { tooNew, type Versioning } from './migrate.ts'
import type { Owner } from './owner.ts'
import { read } from './read.ts'
import { writeEntry, writeSnapshot } from './write.ts'

export interface Round {
  /** Whether it takes in what others have written. If not, finding any makes the store stale. */
  catchesUp?: boolean
  /** Whether it writes a snapshot, even with no commit pending. */
  isSnapshot?: boolean
}

interface Listeners {
  /** The connection has ended, by no wish of this store's. */
  closed(): void
  written(image: Image): void
}

/** What is left to do when a round's transaction has ended. */
interface Sequel {
  hasWritten?: boolean
  /** Resolves to whether the round is over. */
  next(): boolean | Promise<boolean>
}

const OVER: Sequel = { next: () => true }
const AGAIN: Sequel = { next: () => false }

/**
 * What one store knows of its database, and the one way to bring the two together: a **round**, which reads what is
 * new, catches up with it, and writes what is pending, in one transaction. A store loads, follows, upgrades and
 * recovers by rounds.
 */
export class Replica {
  readonly database: Database
  /** What the database was last known to hold. */
  image = imageOf({}, {})
  readonly #owner: Owner
  readonly #options: Versioning
  readonly #listeners: Listeners
  #outdated?: Problem
  #gone?: Problem
  #stale?: Problem
  /** Work that began before a deletion does not count. */
  #deletions = 0

  constructor(owner: Owner, options: Versioning & { name: string }, listeners: Listeners) {
    this.#listeners = listeners
    this.#owner = owner
    this.#options = options
    this.database = new Database(options.name, (isDeleted) => {
      if (isDeleted) this.#lose('deleted')
      listeners.closed()
    })
  }

  /** Why no write may be tried, if that is so. */
  get halt(): Problem | undefined {
    return this.#outdated ?? this.#gone ?? this.#stale
  }

  /** Set while the store's memory stems from a database that is no more. */
  get gone(): Problem | undefined {
    return this.#gone
  }

  /** Call this once the store's memory has been reset. */
  startAfresh(): void {
    this.#gone = this.#stale = undefined
  }

  /** Rejects with a `Problem`. */
  async run(round: Round): Promise<void> {
    if (round.catchesUp) this.#stale = undefined
    try {
      await this.#converge(round)
    } catch (thrown) {
      if (thrown instanceof Problem && thrown.reason !== 'unreadable') throw this.#noted(thrown)
      // The connection may be dead, and Firefox refuses the next write on one that has met the quota. An entry and a
      // snapshot need room in different ways, so the second try is of the other kind.
      this.database.close()
      const isSnapshot = !round.isSnapshot && explain(thrown).reason === 'quota'
      await this.#converge({ ...round, isSnapshot }).catch((again: unknown) => {
        if (!(again instanceof Problem)) this.database.close()
        throw this.#noted(explain(again))
      })
    } finally {
      // Only a store that is connected hears of a deletion.
      if (this.#owner.hasStarted) this.database.connect().catch(ignore)
    }
  }

  async #converge(round: Round): Promise<void> {
    for (let isOver = false; !isOver;) {
      const deletions = this.#deletions
      const writes = this.#hasWrite(round)
      const work = async (transaction: Transaction): Promise<Sequel> => {
        const found = await read(transaction, this.image)
        if (deletions !== this.#deletions) return AGAIN
        return this.#catchUp(found, round) ?? (writes ? this.#write(transaction, round) : OVER)
      }
      const { database } = this
      const sequel = await (writes
        ? database.write(work, (result) => !!result.hasWritten)
        : database.read(work))
      isOver = deletions === this.#deletions && (await sequel.next())
    }
  }

  #hasWrite({ isSnapshot }: Round): boolean {
    return !this.halt && (this.#owner.hasPending || (!!isSnapshot && this.image.log.entries > 0))
  }

  /** Gives nothing if the store is level with what was found, and the transaction may go on. */
  #catchUp(found: Image, round: Round): Sequel | undefined {
    const { image } = this
    const { version = this.#options.version } = found
    const isSameDatabase =
      found.head.database === image.head.database || (image.isFormat1 && found.head.isUpgraded)
    if (image.revision && !(isSameDatabase && found.revision)) this.#lose('evicted')
    if (version > this.#options.version) throw tooNew(found, this.#options)
    if (this.halt) throw this.halt

    if (found.revision === this.image.revision) this.image = found
    else if (!round.catchesUp) throw (this.#stale = stale())
    else if (version < this.#options.version) return { next: () => this.#migrate(found) }
    else {
      const adoption = this.#adopt(found)
      adoption.catch(ignore)
      if (this.image !== found) return { next: () => adoption.then(() => false) }
    }
    return undefined
  }

  #adopt(found: Image): Promise<void> {
    const deletions = this.#deletions
    return new Promise((resolve, reject) => {
      this.#owner.schedule(() => {
        try {
          if (deletions === this.#deletions) this.#owner.adopt(this.image, found)
          if (deletions === this.#deletions) this.image = found
          resolve()
        } catch (cause) {
          const problem = `holds a state that this store refused (${String(cause)}), so it saves nothing for now.`
          reject(new Problem('stale', problem, cause))
        }
      })
    })
  }

  async #write(transaction: Transaction, round: Round): Promise<Sequel> {
    if (!this.#hasWrite(round)) return OVER
    const { wanted, confirm = ignore } = this.#owner.hasPending ? this.#owner.take(this.image, true) : {}
    const written = await (wanted && !round.isSnapshot
      ? writeEntry(transaction, this.image, wanted)
      : writeSnapshot(transaction, this.image, wanted))
    const next = (): boolean => {
      this.image = written
      confirm()
      this.#listeners.written(written)
      return true
    }
    return { hasWritten: true, next }
  }

  /** Stores the migrated state, unless another store has written meanwhile. The round then reads either. */
  async #migrate(old: Image): Promise<false> {
    const wanted = await this.#owner.migrate(old)
    const written = await this.database.write(async (transaction) => {
      const found = await read(transaction, old)
      if (found.revision !== old.revision) return undefined
      // Every key is written, since `migrate` may have changed any of them in place.
      const log = { ...found.log, keys: new Set([...found.log.keys, ...Object.keys(old.state)]) }
      return writeSnapshot(transaction, { ...found, log }, wanted)
    }, Boolean)
    if (written) this.#listeners.written(written)
    return false
  }

  #lose(how: 'deleted' | 'evicted'): void {
    this.image = imageOf({ followsDeletion: how === 'deleted' }, {})
    if (how === 'deleted') this.#deletions++
    if (!this.#owner.hasStarted) return
    this.#gone = how === 'deleted' ? deleted() : missing('stale')
    this.#owner.lost(how)
  }

  /** Keeps a problem from which there is no way back. */
  #noted(problem: Problem): Problem {
    if (problem.reason !== 'outdated' || !this.#owner.hasStarted) return problem
    return (this.#outdated ??= overtaken())
  }
}
