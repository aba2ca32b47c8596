import { ignore } from '../../common/functions.ts'
import type { Scheduler } from '../../saga/scheduler.ts'
import { blankImage, takesEntries, type Image } from '../format/image.ts'
import type { Logged } from '../format/layout.ts'
import { withLog } from '../format/log.ts'
import { Connection } from './connection.ts'
import { Channel, type News } from './news.ts'
import { Pause } from './pause.ts'
import { ask, baseOf } from './read.ts'
import { abort, commit, resultOf } from './requests.ts'

/**
 * How long a store puts off its own work to get the database to itself, since a frozen tab may keep that for any time.
 * Each try in vain doubles it.
 */
const MS_TO_LOCK = 50
const MOST_MS_TO_LOCK = 1600

/** The database while no other store can write to it. */
export interface Lock {
  transaction: IDBTransaction
  /** What it holds. */
  found: Image
  /** The entries by which that differs from the image that was known. */
  log: Logged[]
  /** Ends the lock, and resolves when the writes are stored. Unless this is called, nothing is written. */
  commit: (form: 'entry' | 'snapshot') => Promise<void>
}

export interface DatabaseEvents {
  /** The connection has ended, by no wish of this store's. */
  lost(isDeleted: boolean): void
  /** Another store has written. */
  news(news: News): void
}

/** What one store knows of its database, and its writes that are under way. */
export class Database {
  readonly connection: Connection
  readonly channel: Channel
  /** What the database was last known to hold. The store's state is this, with its pending commits over it. */
  image = blankImage()
  /** The image after the writes that are under way. There is none while the next write has to read first. */
  tip?: Image
  writesUnderWay = 0
  /** Resolves when the outcome of each write so far is known. */
  writesEnded: Promise<unknown> = Promise.resolve()
  readonly #scheduler: Readonly<Scheduler>
  #pause?: Pause

  constructor(name: string, scheduler: Readonly<Scheduler>, events: DatabaseEvents) {
    this.#scheduler = scheduler
    this.channel = new Channel(name, (news) => events.news(news))
    this.connection = new Connection(name, (isDeleted) => {
      this.tip = undefined
      if (isDeleted) this.image = blankImage(true)
      events.lost(isDeleted)
    })
  }

  /** Whether `lock` keeps the store waiting. No other write may begin meanwhile. */
  get isLocking(): boolean {
    return this.#pause?.isOver === false
  }

  /** Takes an image for what the database holds, and lets the next write build on it. */
  accept(image: Image): void {
    this.image = image
    this.tip = takesEntries(image) ? image : undefined
  }

  /** The next use opens a new connection, which may be to another database of this name. */
  disconnect(): void {
    this.tip = undefined
    this.connection.close()
  }

  /**
   * Follows a write from `before` to `after` that the browser has been given. Resolves to whether it counts, which
   * takes `isInPlace` and that all writes before it count. `onStored` hears that it does, ahead of any later outcome.
   */
  track(before: Image, after: Image, isInPlace: Promise<boolean>, onStored: () => void): Promise<boolean> {
    this.tip = after
    this.writesUnderWay++
    // Said now as well as later, in case this thread never gets to later.
    this.channel.tell(after)
    const counts = Promise.allSettled([isInPlace, this.writesEnded]).then(([outcome]) => {
      this.writesUnderWay--
      if (outcome.status === 'rejected') {
        this.tip = undefined
        throw outcome.reason
      }
      if (!outcome.value || this.image !== before) return false
      this.image = after
      this.channel.tell(after)
      onStored()
      return true
    })
    this.writesEnded = counts.catch(ignore)
    return counts
  }

  /**
   * Reads what is new and lets `work` write, in one transaction. That stays open until this thread has seen what was
   * read, and would hold up every other store if this one were busy then. So the store's own work waits meanwhile.
   *
   * Gives nothing, and calls no `work`, if the snapshot has to be read first. `known` is asked once this store's
   * earlier writes have ended.
   */
  async lock<Result>(
    known: () => Image,
    work: (lock: Lock) => Result,
    keepsFormat?: boolean,
  ): Promise<Result | undefined> {
    const { connection } = this
    for (let ms = MS_TO_LOCK; ; ms = Math.min(ms * 2, MOST_MS_TO_LOCK)) {
      await connection.connect()
      const pause = await Pause.begin(this.#scheduler, ms)
      this.#pause = pause
      try {
        await this.writesEnded
        if (!pause.isOver) {
          const readAndWork = (transaction: IDBTransaction): Promise<Result | undefined> =>
            this.#readAndWork(transaction, pause, known(), work).finally(() => pause.end())
          const result = await connection.write(readAndWork, keepsFormat)
          if (!pause.hasRunOut) return result
        }
      } catch (error) {
        if (!pause.hasRunOut) throw error
      } finally {
        pause.end()
      }
      // Waits for whoever has the database, with nothing at stake.
      await connection.read((transaction) => resultOf(transaction.objectStore('meta').count()))
    }
  }

  close(): void {
    this.channel.close()
    this.connection.dispose()
  }

  async #readAndWork<Result>(
    transaction: IDBTransaction,
    pause: Pause,
    known: Image,
    work: (lock: Lock) => Result,
  ): Promise<Result | undefined> {
    const { image } = this
    let isCommitted = false
    pause.whenOver(() => isCommitted || abort(transaction))
    if (pause.isOver) return undefined
    const reading = await ask(transaction, known.position)
    // Only a deletion changes the image meanwhile.
    const base = !pause.isOver && this.image === image && baseOf(known, reading)
    if (!base) return undefined
    return work({
      transaction,
      found: withLog(base, reading.log),
      log: reading.log,
      commit(form) {
        isCommitted = true
        return commit(transaction, form === 'snapshot')
      },
    })
  }
}
