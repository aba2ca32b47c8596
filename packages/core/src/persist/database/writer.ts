import { unreadableKey, unreadableWrite, type Problem } from '../errors.ts'
import { entryFor, imageAfter } from '../format/entry.ts'
import { heaviestEntry, needsSnapshot, type Image } from '../format/image.ts'
import type { News } from './news.ts'
import { Round, type Errand, type Parts } from './round.ts'

/** So many appends may be under way at once. The commits that come meanwhile share the next. */
const MOST_APPENDS = 4
/** A snapshot waits so long, since a follower that has read the log by then need not read the snapshot. */
const MS_TO_SNAPSHOT = 250

/**
 * Decides when a store writes and reads, and tells the rest of storage how that came out.
 *
 * As a rule a write is an **append**: an entry that is added to the log without a look at it, and so needs no turn of
 * the event loop. All else takes a `Round`. Rounds run one at a time, and appends go on beside them.
 */
export class Writer {
  readonly #parts: Parts
  #rounds = 0
  /** The round that has yet to begin, which serves all who ask until then. */
  #next?: { errand: Errand; problem: Promise<Problem | undefined> }
  /** Resolves when all rounds so far have ended. */
  #roundsEnded: Promise<unknown> = Promise.resolve()
  #snapshotTimer?: ReturnType<typeof setTimeout>
  /** Doubles while snapshots do not come about, as under a full quota. */
  #msToSnapshot = MS_TO_SNAPSHOT
  #isClosed = false

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** Whether a write is under way, or a read. */
  get isBusy(): boolean {
    return this.#parts.database.writesUnderWay + this.#rounds > 0
  }

  /** Why nothing can be stored however often it is tried. A store that follows always tries to catch up. */
  get obstacle(): Problem | undefined {
    const { status, settings } = this.#parts
    return settings.follow && status.is('stale') ? undefined : status.halt
  }

  /** Begins a write if one is due and there is room for it. An urgent one needs no room. */
  save(isUrgent = false): void {
    const { commits, database } = this.#parts
    if (!commits.areDue || database.isLocking || this.#isClosed) return
    if (this.obstacle) return queueMicrotask(() => this.#giveUp())
    if (database.writesUnderWay >= MOST_APPENDS && !isUrgent) return
    if (database.tip ? !this.#append(database.tip) : !this.#rounds) void this.round()
  }

  /** Asks for a round that begins after now. Gives its problem, if it has one. */
  round({ catchesUp = this.#parts.settings.follow, folds }: Errand = {}): Promise<Problem | undefined> {
    if (this.#isClosed) return Promise.resolve(undefined)
    if (!this.#next) {
      const errand = {}
      this.#rounds++
      this.#next = { errand, problem: this.#roundsEnded.then(() => this.#run(errand)) }
      this.#roundsEnded = this.#next.problem
    }
    this.#next.errand.catchesUp ||= catchesUp
    this.#next.errand.folds ||= folds
    return this.#next.problem
  }

  /** Hears that another store has written. */
  hear({ version = 0, revision }: News): void {
    const { settings, status, database } = this.#parts
    const isOfInterest = version > settings.version || (settings.follow && !status.is('gone'))
    if (isOfInterest && !status.is('off') && revision && revision !== database.image.revision)
      void this.round()
  }

  /** Tells the pages of what has gone wrong and still is, and fails those who wait if that is a `failure`. */
  settle(failure?: Problem): void {
    const { status, commits, database, reporter, settings } = this.#parts
    // The reset that is about to follow answers for all commits.
    if (failure?.reason === 'deleted' && settings.follow) return
    if (failure) {
      failure = status.fail(failure)
      database.tip = undefined
      commits.waiters.fail(failure)
    } else {
      status.leave('failing')
      commits.waiters.release()
    }
    const { unreadable, gap } = database.image
    const isKept = (key: string): boolean => commits.kept.places.in([key]).length > 0
    const harms = [
      ...commits.pending.refusals,
      ...[...unreadable].filter(([key]) => isKept(key)).map(([key, cause]) => unreadableKey(key, cause)),
      ...(gap ? [unreadableWrite(gap.keys)] : []),
    ]
    reporter.show(failure, harms, commits.pending.commits.length > 0)
  }

  async close(): Promise<void> {
    const { database } = this.#parts
    this.#isClosed = true
    clearTimeout(this.#snapshotTimer)
    await this.#roundsEnded
    await database.writesEnded
    database.close()
  }

  async #run(errand: Errand): Promise<Problem | undefined> {
    const { status, commits, database } = this.#parts
    this.#next = undefined
    commits.pending.beginTry()
    errand.catchesUp ||= status.is('loading')
    const hadWrite = commits.areWaiting
    const problem = await new Round(this.#parts, errand).run().then(
      () => undefined,
      (thrown: Problem) => thrown,
    )
    this.#rounds--
    if (!status.is('loading')) this.settle(problem)
    // A store that has just loaded speaks too: the last writer may have ended before it could.
    else if (!problem) database.channel.tell(database.image)
    // Snapshots are up to the stores that write.
    if (!problem && (hadWrite || errand.folds)) this.#planSnapshot()
    this.save()
    return problem
  }

  #giveUp(): void {
    const { commits } = this.#parts
    if (!this.obstacle || !commits.areDue || this.#rounds) return
    commits.pending.beginTry()
    this.settle(this.obstacle)
  }

  /** Returns whether it could begin. If not, a round meets the same fault, and either gets past it or explains it. */
  #append(before: Image): boolean {
    const { database, commits } = this.#parts
    try {
      // A round that is finding out which key fails must not meet that key again.
      if (!this.#rounds) commits.pending.beginTry()
      const { wanted, commits: included } = commits.take(before)
      if (!included.length) return false
      const entry = entryFor(before, wanted, heaviestEntry(before))
      if (!entry) throw new RangeError('The write is too heavy for the log.')
      const isInPlace = database.connection.append(entry).then((position) => position === entry.position)
      for (const commit of included) commit.appendedIn = entry.revision
      const confirm = (): void => commits.confirm(included)
      database.track(before, imageAfter(before, entry, wanted), isInPlace, confirm).then(
        (counts) => (counts ? this.#appended() : void this.round()),
        () => {
          for (const commit of included) commit.appendedIn = undefined
          void this.round()
        },
      )
      return true
    } catch {
      // No later append may overtake the commits that this one has taken.
      database.tip = undefined
      return false
    }
  }

  #appended(): void {
    this.settle()
    this.#planSnapshot()
    this.save()
  }

  #planSnapshot(): void {
    const { database, status } = this.#parts
    if (!needsSnapshot(database.image)) this.#msToSnapshot = MS_TO_SNAPSHOT
    else if (!this.#snapshotTimer && !this.#isClosed && !status.halt) {
      this.#snapshotTimer = setTimeout(() => {
        this.#snapshotTimer = undefined
        this.#msToSnapshot = Math.min(this.#msToSnapshot * 2, 2 ** 30)
        if (needsSnapshot(database.image)) void this.round({ folds: true })
      }, this.#msToSnapshot)
    }
  }
}
