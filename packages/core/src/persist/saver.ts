import { ignore } from '../common/functions.ts'
import type { Problem } from './errors.ts'
import { needsSnapshot, type Image } from './image.ts'
import type { Versioning } from './migrate.ts'
import { openChannel, type Channel, type News } from './news.ts'
import type { Owner } from './owner.ts'
import { Replica, type Round } from './replica.ts'
import { entryFor } from './write.ts'

/** So many appends may be under way at once. The commits that come meanwhile share the next. */
const MOST_APPENDS = 4
/** A snapshot waits so long, since a follower that has read the log by then need not read the snapshot. */
const MS_TO_SNAPSHOT = 250

export interface SaverOptions extends Versioning {
  name: string
  follow?: boolean
}

/**
 * Decides when a store reads and writes, and how.
 *
 * For as long as nothing suggests that the database has changed, a write is an **append**: an entry that is added to
 * the log without a look at it, and so needs no turn of the event loop. All else takes a round of the `Replica`.
 * Rounds run one at a time, and never beside an append.
 */
export class Saver {
  readonly replica: Replica
  readonly #owner: Owner
  readonly #options: SaverOptions
  readonly #channel: Channel
  /** The image after the appends that are under way. There is none while the next write has to be a round. */
  #tip?: Image
  #appends = 0
  #rounds = 0
  /** The round that has yet to begin, which serves all who ask until then. */
  #next?: Round & { problem: Promise<Problem | undefined> }
  /** Resolves when all that has been begun or asked for has ended. */
  #idle: Promise<unknown> = Promise.resolve()
  #snapshotTimer?: ReturnType<typeof setTimeout>
  /** Doubles while snapshots do not come about, as under a full quota. */
  #msToSnapshot = MS_TO_SNAPSHOT
  #isClosed = false

  constructor(owner: Owner, options: SaverOptions) {
    this.#owner = owner
    this.#options = options
    this.replica = new Replica(owner, options, {
      closed: () => void this.round(),
      written: (image) => this.#written(image),
    })
    this.#channel = openChannel(options.name, (news) => this.#hear(news))
  }

  /** Whether a write is under way, or a read. */
  get isBusy(): boolean {
    return this.#appends + this.#rounds > 0
  }

  /** Begins a write if one is due and there is room for it. An urgent one needs no room. */
  save(isUrgent = false): void {
    if (!this.#owner.isDue || this.#rounds || this.#isClosed) return
    if (this.replica.halt) queueMicrotask(() => this.#refuse())
    else if (this.#appends >= MOST_APPENDS && !isUrgent) return
    else if (!this.#tip || !this.#append(this.#tip)) void this.round()
  }

  /** Asks for a round that begins after now. Gives its problem, if it has one. */
  round({ catchesUp = this.#options.follow, isSnapshot }: Round = {}): Promise<Problem | undefined> {
    if (this.#isClosed) return Promise.resolve(undefined)
    this.#tip = undefined
    if (!this.#next) {
      this.#rounds++
      this.#next = { problem: this.#idle.then(() => this.#runNext()) }
      this.#idle = this.#next.problem
    }
    this.#next.catchesUp ||= catchesUp
    this.#next.isSnapshot ||= isSnapshot
    return this.#next.problem
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearTimeout(this.#snapshotTimer)
    await this.#idle
    this.#channel.close()
    this.replica.database.dispose()
  }

  async #runNext(): Promise<Problem | undefined> {
    const { replica } = this
    const round = this.#next as Round
    this.#next = undefined
    this.#owner.noteAttempt()
    round.catchesUp ||= !this.#owner.hasStarted
    const problem = await replica.run(round).catch((thrown: Problem) => thrown)
    this.#rounds--

    if (!problem && !this.#next && !replica.halt && !replica.image.isFormat1) this.#tip = replica.image
    // A store that has just loaded speaks too: the last writer may have ended before it could.
    if (!problem && !this.#owner.hasStarted) this.#channel.tell(replica.image)
    if (!problem && round.isSnapshot) this.#planSnapshot()
    this.#owner.settled(problem ?? undefined)
    this.save()
    return problem ?? undefined
  }

  #refuse(): void {
    const { halt } = this.replica
    if (!halt || !this.#owner.isDue || this.#rounds) return
    this.#owner.noteAttempt()
    this.#owner.settled(halt)
  }

  /** Returns whether it could begin. */
  #append(base: Image): boolean {
    const { replica } = this
    try {
      const { wanted, confirm } = this.#owner.take(base, false)
      const { entry, image } = entryFor(base, wanted) ?? {}
      if (!entry || !image) return false
      const position = replica.database.append(entry).catch(ignore)
      // Said now as well as later, in case this thread never gets to later.
      this.#channel.tell(image)
      this.#tip = image
      this.#appends++
      this.#idle = Promise.all([position, this.#idle]).then(([actual]) => {
        this.#appends--
        if (actual !== entry.position || replica.image !== base) return void this.round()
        replica.image = image
        confirm()
        this.#written(image)
        this.#owner.settled()
        this.save()
      })
      return true
    } catch {
      // A round meets the same fault, and either gets past it or explains it.
      return false
    }
  }

  #written(image: Image): void {
    this.#channel.tell(image)
    this.#planSnapshot()
  }

  #planSnapshot(): void {
    if (!needsSnapshot(this.replica.image)) this.#msToSnapshot = MS_TO_SNAPSHOT
    else if (!this.#snapshotTimer && !this.#isClosed) {
      this.#snapshotTimer = setTimeout(() => {
        this.#snapshotTimer = undefined
        this.#msToSnapshot = Math.min(this.#msToSnapshot * 2, 2 ** 30)
        if (needsSnapshot(this.replica.image)) void this.round({ isSnapshot: true })
      }, this.#msToSnapshot)
    }
  }

  #hear({ version = 0, revision }: News): void {
    const { follow, version: own } = this.#options
    const isOfInterest =
      version > own ? this.replica.halt?.reason !== 'outdated' : follow && !this.replica.halt
    if (isOfInterest && revision && revision !== this.replica.image.revision) void this.round()
  }
}
