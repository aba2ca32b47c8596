import { ignore } from '../../common/functions.ts'
import type { Scheduler } from '../../saga/scheduler.ts'
import type { CatchUp, Commits } from '../commits/commits.ts'
import { migrate, tooNew } from '../commits/migrate.ts'
import { missing, Problem, stale } from '../errors.ts'
import { entryFor, imageAfter } from '../format/entry.ts'
import {
  blankImage,
  heaviestEntry,
  isFoldable,
  takesEntries,
  type Image,
  type Wanted,
} from '../format/image.ts'
import { snapshotFor } from '../format/snapshot.ts'
import type { Reporter } from '../reporter.ts'
import type { Settings } from '../settings.ts'
import type { Status } from '../status.ts'
import type { Database, Lock } from './database.ts'
import { foldLog, hasOthersLate } from './fold.ts'
import { readImage } from './read.ts'
import { Recovery } from './recovery.ts'
import { abort } from './requests.ts'
import { putEntry, putSnapshot } from './write.ts'

/** The parts of one store's storage. */
export interface Parts {
  settings: Settings
  scheduler: Readonly<Scheduler>
  status: Status
  reporter: Reporter
  commits: Commits
  database: Database
}

export interface Errand {
  /** Whether to take in what others have written. If not, finding any makes the store stale. */
  catchesUp?: boolean
  /** Whether to fold the log into a snapshot, if that is due. */
  folds?: boolean
}

/**
 * Brings a store and its database together: it reads what is new, catches up with that, and writes what is pending.
 * A store loads, follows, migrates and recovers from a failed write by rounds.
 */
export class Round {
  readonly #parts: Parts
  readonly #errand: Errand
  readonly #recovery: Recovery
  /** What was read but not taken in yet, and the store's image at that time. */
  #ahead?: { found: Image; of: Image }

  constructor(parts: Parts, errand: Errand) {
    this.#parts = parts
    this.#errand = errand
    this.#recovery = new Recovery(parts.database, parts.commits)
  }

  /** Rejects with a `Problem`. */
  async run(): Promise<void> {
    const { database, status, commits } = this.#parts
    try {
      if (this.#errand.folds && !status.halt) await this.#fold()
      await this.#convergeOrGiveUp()
      if (!status.is('loading') || !hasOthersLate(database.image, commits)) return
      await this.#fold()
      await this.#convergeOrGiveUp()
    } finally {
      // Only a store that is connected hears of a deletion.
      if (!status.is('loading')) database.connection.connect().catch(ignore)
    }
  }

  async #fold(): Promise<void> {
    const { database, commits, settings } = this.#parts
    this.#ahead = await foldLog(database, commits, settings.version)
  }

  async #convergeOrGiveUp(): Promise<void> {
    for (let readsFirst = !this.#hasWrite(); ; readsFirst = true) {
      try {
        if (readsFirst && (await this.#read())) return
        if (this.#hasWrite() && (await this.#write())) return
      } catch (thrown) {
        await this.#recovery.recoverFrom(thrown)
      }
    }
  }

  #hasWrite(): boolean {
    return !this.#parts.status.halt && this.#parts.commits.areWaiting
  }

  #known(): Image {
    const { image } = this.#parts.database
    return this.#ahead?.of === image ? this.#ahead.found : image
  }

  /** Reads with no lock, and catches up unless there is a write to go with that. Resolves to whether all is done. */
  async #read(): Promise<boolean> {
    const { database, status, commits, scheduler } = this.#parts
    await database.writesEnded
    const before = database.image
    const found = await readImage(database.connection, this.#known())
    await database.writesEnded
    // After a write of its own or a deletion, what was read is no use.
    if (database.image !== before) return false
    if (this.#needsMigration(found)) return this.#migrate(found).then(() => false)
    const { image } = database
    this.#ahead = { found, of: image }
    if (this.#hasWrite()) return false

    if (status.is('loading')) database.accept(found)
    else {
      await new Promise<void>((resolve, reject) =>
        scheduler.later(() => {
          try {
            if (database.image === image && !this.#hasWrite())
              this.#takeIn(found, commits.planCatchUp(image, found))
            resolve()
          } catch (problem) {
            reject(problem)
          }
        }),
      )
    }
    return database.image === found && !this.#hasWrite()
  }

  /** Writes the pending commits over what the database holds, under a lock. Resolves to whether they are stored. */
  async #write(): Promise<boolean> {
    const { database } = this.#parts
    const outcome = await database.lock(
      () => this.#known(),
      (lock) =>
        this.#needsMigration(lock.found) || !this.#hasWrite()
          ? undefined
          : { isStored: this.#writeUnder(lock) },
    )
    return !!outcome && outcome.isStored
  }

  #writeUnder(lock: Lock): Promise<boolean> {
    const { database, commits } = this.#parts
    const { transaction, found } = lock
    const catchUp = commits.planCatchUp(database.image, found)
    const { wanted, commits: included } = commits.take(found, catchUp)
    // Even an empty entry says that this store has dealt with its late ones.
    if (!included.length && !found.late.has(commits.storeId ?? '')) {
      abort(transaction)
      this.#takeIn(found, catchUp)
      return Promise.resolve(true)
    }

    const after = this.#put(transaction, found, wanted)
    // The lock ends ahead of the store's view and subscribers, which may take any time.
    const written = lock.commit(after.head === found.head ? 'entry' : 'snapshot').then(() => true)
    const confirm = (): void => commits.confirm(included)
    try {
      this.#takeIn(found, catchUp)
    } catch (problem) {
      const refused = written
        .then(confirm)
        .then(() => database.channel.tell(after))
        .then(() => Promise.reject(problem))
      refused.catch(ignore)
      return refused
    }
    return database.track(found, after, written, confirm)
  }

  /** Asks for an entry, or for a snapshot if the write cannot or should not be one. Gives the image after it. */
  #put(transaction: IDBTransaction, found: Image, wanted: Wanted): Image {
    const { form } = this.#recovery
    const mayFold = isFoldable(found) && !hasOthersLate(found, this.#parts.commits)
    const isSnapshot = !takesEntries(found) || (form === 'snapshot' && isFoldable(found))
    const entry = isSnapshot
      ? undefined
      : entryFor(found, wanted, form === 'entry' || !mayFold ? Infinity : heaviestEntry(found))
    this.#recovery.noteWrite({ before: found, wanted, entry })
    if (entry) {
      const after = imageAfter(found, entry, wanted)
      putEntry(transaction, entry, after)
      return after
    }
    const snapshot = snapshotFor(found, wanted)
    putSnapshot(transaction, found, snapshot)
    return snapshot.image
  }

  /** Throws unless the store may go on with what was found. */
  #needsMigration(found: Image): boolean {
    const { database, status, settings } = this.#parts
    const { image } = database
    const { version = settings.version } = found
    const { catchesUp } = this.#errand
    const isSameDatabase =
      found.head.database === image.head.database || (image.isFormat1 && found.head.isUpgraded)
    if (image.revision && !(isSameDatabase && found.revision)) this.#noteEviction()
    if (version > settings.version) throw tooNew(found, settings)
    if (status.halt && !(status.is('stale') && catchesUp)) throw status.halt
    if (found.revision === database.image.revision) return false
    if (!catchesUp) throw stale()
    return version < settings.version
  }

  #noteEviction(): void {
    const { database, status, commits, reporter } = this.#parts
    database.image = blankImage()
    database.tip = undefined
    if (status.is('loading')) return
    status.loseDatabase(missing('stale'))
    commits.includeAll()
    reporter.show(missing('evicted'), [], true)
  }

  /** Commits to the store what was found. */
  #takeIn(found: Image, catchUp: CatchUp): void {
    const { database, status, commits, reporter } = this.#parts
    // What a subscriber commits meanwhile has to wait for the new image.
    database.tip = undefined
    let loss
    try {
      loss = commits.catchUp(catchUp)
    } catch (cause) {
      const problem = `holds a state that this store refused (${String(cause)}), so it saves nothing for now.`
      throw new Problem('stale', problem, { cause })
    }
    database.accept(found)
    status.leave('stale')
    if (loss) reporter.reportLoss(loss)
  }

  /** Stores the migrated state, unless another store has written meanwhile. The round then reads either. */
  async #migrate(old: Image): Promise<void> {
    const { database, commits, settings } = this.#parts
    this.#ahead = undefined
    const wanted = await migrate(old, settings, commits.kept.initial)
    const outcome = await database.lock(
      () => old,
      ({ transaction, found, commit }) => {
        if (found.revision !== old.revision) return undefined
        // Every key is written, since `migrate` may have changed any of them in place.
        const snapshot = snapshotFor({ ...found, dropped: Object.keys(old.state) }, wanted)
        putSnapshot(transaction, found, snapshot)
        const written = commit('snapshot').then(() => database.channel.tell(snapshot.image))
        written.catch(ignore)
        return { written }
      },
    )
    await outcome?.written
  }
}
