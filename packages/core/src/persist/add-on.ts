import { DEVELOPMENT } from '../common/development.ts'
import type { Client, Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { STORAGE, type Storage } from '../host/storage.ts'
import type { Origin, Run } from '../saga/run.ts'
import { service, type Service } from '../saga/service.ts'
import { Commits } from './commits/commits.ts'
import { Database } from './database/database.ts'
import type { Parts } from './database/round.ts'
import { Writer } from './database/writer.ts'
import { dispatchOf, isOfRootSaga } from './dispatches.ts'
import { deleted, storageError } from './errors.ts'
import { ABSENT, placeOf, valueIn } from './format/places.ts'
import { Reporter } from './reporter.ts'
import type { Settings } from './settings.ts'
import { SignOut } from './sign-out.ts'
import { Status } from './status.ts'

/** How an effect finds the storage of the store that it runs in. */
export const ADD_ON: Service<StorageAddOn> = /* @__PURE__ */ service()

/** The add-on that keeps one host's state in its database. */
export function addStorage(host: Seam, settings: Settings): void {
  const addOn = new StorageAddOn(host, settings)
  host.provide(ADD_ON, addOn)
  host.provide(STORAGE, addOn)
}

/** Makes the parts of storage, and passes on to them what the host and the database tell. */
export class StorageAddOn implements Storage {
  readonly name: string
  readonly follows: boolean
  isAvailable = true
  readonly signOut: SignOut
  readonly #host: Seam
  readonly #parts: Parts
  readonly #writer: Writer
  #loading?: Promise<void>
  /** The actions that have started since storage was last idle. */
  readonly #recentActions = new Set<string>()

  constructor(host: Seam, settings: Settings) {
    const { scheduler } = host
    const commits = new Commits(host, settings)
    const reporter = new Reporter(host, (problem) => commits.errorOf(problem))
    const database = new Database(settings.name, scheduler, {
      lost: (isDeleted) => void this.#loseConnection(isDeleted),
      news: (news) => this.#writer.hear(news),
    })
    this.name = settings.name
    this.follows = !!settings.follow
    this.#host = host
    this.#parts = { settings, scheduler, status: new Status(), reporter, commits, database }
    this.#writer = new Writer(this.#parts)
    this.signOut = new SignOut(host, this.#parts)

    host.use(
      {
        join: (client) => this.#join(client),
        firstState: (state, client) => commits.kept.firstState(state, client, database.image),
        check: (state, _action, origin) => this.signOut.check(state, origin),
        commit: (change) => this.#hear(change),
        run: (run) => this.#saveAheadOf(run),
        finish: () => this.#wait(),
        close: () => this.#writer.close(),
      },
      'source',
    )
    // The pages have a commit before time goes into storing it.
    host.use({ flush: () => this.#writer.save() }, 'after')
  }

  /** What `saved()` waits for. It stores the initial values even if nothing has changed. */
  saved(run: Run): Promise<void> {
    this.#parts.commits.includeInitial(this.#parts.database.image)
    return this.#wait(dispatchOf(run.origin), isOfRootSaga(run))
  }

  async stored(origin: Origin): Promise<void> {
    if (this.#parts.commits.waiters.knows(origin)) await this.#wait(origin)
  }

  async catchUp(): Promise<void> {
    const problem = this.#writer.obstacle ?? (await this.#writer.round({ catchesUp: true }))
    if (problem) throw this.#parts.commits.errorOf(problem)
  }

  withStored(base: unknown, source: unknown): unknown {
    return this.#parts.commits.kept.withPlacesOf(base, source)
  }

  async #join(client: Client): Promise<void> {
    const { status, reporter } = this.#parts
    reporter.expect(client)
    if (status.is('loading')) await (this.#loading ??= this.#load())
    else await this.#catchUpForPage()
    reporter.admit(client)
  }

  async #load(): Promise<void> {
    const { settings, status, database } = this.#parts
    database.channel.open()
    const problem = await this.#writer.round()
    if (problem && !settings.optional) throw storageError(settings.name, problem)
    this.#writer.settle(problem && status.turnOff(problem))
    this.isAvailable = !problem
    if (problem) void this.#writer.close()
  }

  /** A failure here is reported like that of a write, and keeps no page out. */
  async #catchUpForPage(): Promise<void> {
    await this.#writer.round({ catchesUp: true })
    if (!this.#parts.status.is('gone')) return
    await this.signOut.reset()
    await this.#writer.round({ catchesUp: true })
  }

  #hear(change: StateChange): void {
    const { status, commits } = this.#parts
    if (change.isFirst) status.leave('loading')
    if (DEVELOPMENT && change.isFirst) this.#warnOfUnknownKeys(change.state)
    // What a cancelled dispatch changes ahead of a reset is no loss.
    if (!status.is('gone') || !this.signOut.isLeftOver(change.origin))
      commits.hear(change, change.origin.annex ? change.origin : dispatchOf(change.origin))
  }

  /** An action may block the thread. So in a burst, what is due leaves ahead of the first action of each name. */
  #saveAheadOf({ action }: Run): void {
    if (!this.#writer.isBusy) this.#recentActions.clear()
    if (this.#recentActions.has(action)) return
    this.#recentActions.add(action)
    this.#writer.save(true)
  }

  async #loseConnection(isDeleted: boolean): Promise<void> {
    const { status, settings } = this.#parts
    if (isDeleted) status.loseDatabase(deleted())
    if (isDeleted && status.is('gone')) {
      if (settings.follow) await this.signOut.reset()
      else this.#host.scheduler.later(() => this.signOut.announce())
    }
    await this.#writer.round()
  }

  async #wait(dispatch?: Origin, watchesAll?: boolean): Promise<void> {
    const { commits } = this.#parts
    const writer = this.#writer
    if (writer.obstacle) throw commits.errorOf(writer.obstacle)
    const { pending, waiters } = commits
    if (!writer.isBusy) pending.retry()
    const stored = waiters.wait(dispatch, watchesAll)
    writer.save()
    return stored
  }

  /** Only a warning, since an action may add the key later. */
  #warnOfUnknownKeys(state: unknown): void {
    const { settings, commits } = this.#parts
    for (const path of commits.kept.places.listed ?? []) {
      if (valueIn(state, placeOf(path)) !== ABSENT) continue
      const entry = JSON.stringify(path.length > 1 ? path : path[0])
      console.warn(
        `Storage "${settings.name}" has ${entry} among its keys, but the state starts without it. ` +
          'Correct the spelling, or give it an initial value, even undefined.',
      )
    }
  }
}
