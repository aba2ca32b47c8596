import { DEVELOPMENT } from '../common/development.ts'
import type { Client, Hooks, Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import type { Environment, Origin, Run } from '../saga/run.ts'
import { Account } from './account.ts'
import { authorOf, isOfRootSaga } from './authors.ts'
import { missing, overtaken, Problem, storageError } from './errors.ts'
import type { Image } from './image.ts'
import { migrate } from './migrate.ts'
import { warnOfUnknownKeys } from './misspelt.ts'
import type { Owner } from './owner.ts'
import { Places, type Keys } from './places.ts'
import { Reporter } from './reporter.ts'
import { Saver, type SaverOptions } from './saver.ts'
import type { Wanted } from './write.ts'

export interface KeeperOptions extends SaverOptions {
  keys?: Keys
  optional?: boolean
}

/** How an effect finds the storage of the store that it runs in. */
export const keeperOf = /* @__PURE__ */ new WeakMap<Environment, Keeper>()

/** The add-on that keeps one host's state in its database. It passes between the host, the account and the saver. */
export class Keeper implements Hooks, Owner {
  hasStarted = false
  readonly #host: Seam
  readonly #options: KeeperOptions
  readonly #places: Places
  readonly #account: Account
  readonly #saver: Saver
  readonly #reporter: Reporter
  readonly #loaded: Promise<Problem | undefined>
  /** Why an `optional` storage could not be opened. */
  #unavailable?: Problem
  /** The dispatches that a deletion has cancelled. Their cleanup must not put old values back. */
  readonly #cancelled = new WeakSet<Origin>()
  /** The actions that have started since storage was last idle. */
  readonly #recentActions = new Set<string>()

  constructor(host: Seam, options: KeeperOptions) {
    this.#host = host
    this.#options = options
    this.#places = new Places(options.keys)
    this.#account = new Account(host, this.#places, options)
    this.#reporter = new Reporter(host)
    this.#saver = new Saver(this, options)
    this.#loaded = this.#saver.round({ catchesUp: true })
    keeperOf.set(host.sagas, this)
  }

  /* What the host tells. */

  async join(client: Client): Promise<void> {
    this.#reporter.expect(client)
    if (!this.hasStarted) await this.#load()
    else if (!this.#unavailable) await this.#catchUp()
    this.#reporter.admit(client, (problem) => this.#account.errorOf(problem))
  }

  firstState(state: unknown, client: Client): unknown {
    // Added last, so that the pages have a commit before time goes into storing it.
    this.#host.use({ flush: () => this.#saver.save() }, 'after')
    if (this.#unavailable) return state
    return this.#account.memory.firstState(state, client, this.#saver.replica.image)
  }

  check(state: unknown, _action: string, origin: Origin): void {
    if (!this.#cancelled.has(authorOf(origin)) || this.#saver.replica.gone) return
    if (!this.#account.memory.isChangedBy(state)) return
    const problem = 'was deleted, so an action that began before that cannot change a stored key.'
    throw storageError(this.#options.name, new Problem('deleted', problem))
  }

  commit(change: StateChange): void {
    this.hasStarted = true
    if (DEVELOPMENT && change.isFirst) warnOfUnknownKeys(this.#options.name, this.#places, change.state)
    if (!this.#cancelled.has(authorOf(change.origin))) this.#account.hear(change)
  }

  /** An action may block the thread. So in a burst, what is due leaves ahead of the first action of each name. */
  run({ action }: Run): void {
    if (!this.#saver.isBusy) this.#recentActions.clear()
    if (this.#recentActions.has(action)) return
    this.#recentActions.add(action)
    this.#saver.save(true)
  }

  finish(): Promise<void> {
    return this.#wait()
  }

  close(): Promise<void> {
    return this.#saver.close()
  }

  /** What `saved()` waits for. It stores the initial values even if nothing has changed. */
  saved(run: Run): Promise<void> {
    this.#account.includeInitial(this.#saver.replica.image)
    return this.#wait(run)
  }

  /* What the saver asks and tells. `Owner` describes these. */

  get hasPending(): boolean {
    return this.#account.hasPending
  }

  get isDue(): boolean {
    return this.#account.isDue
  }

  noteAttempt(): void {
    this.#account.ledger.noteAttempt()
  }

  take(image: Image, again: boolean): ReturnType<Owner['take']> {
    return this.#account.take(image, again)
  }

  schedule(job: () => void): void {
    this.#host.scheduler.later(job)
  }

  adopt(old: Image, found: Image): void {
    const wereWarned = this.#reporter.hasComplained
    if (this.hasStarted) this.#account.adopt(old, found, (error) => this.#reporter.mourn(error, wereWarned))
  }

  migrate(image: Image): Promise<Wanted> {
    return migrate(image, this.#options, this.#account.memory.initial)
  }

  settled(problem?: Problem): void {
    if (!problem) return this.#reporter.recover()
    if (!this.hasStarted) return
    const error = this.#account.errorOf(problem)
    this.#account.ledger.fail(error)
    this.#reporter.complain(problem, error, this.hasPending)
  }

  lost(how: 'deleted' | 'evicted'): void {
    if (how === 'evicted') {
      this.#account.includeAll()
      this.#reporter.complain(missing('evicted'), this.#account.errorOf(missing('evicted')))
    } else if (this.#options.follow) void this.#reset()
  }

  async #load(): Promise<void> {
    const problem = await this.#loaded
    if (!problem) return
    const { name, optional } = this.#options
    if (!optional) throw storageError(name, problem)
    // This store will have commits that a reload loses, so the advice to reload is not for it.
    this.#unavailable = problem.reason === 'outdated' ? overtaken() : problem
    this.#reporter.complain(this.#unavailable, storageError(name, this.#unavailable))
    void this.#saver.close()
  }

  /** A failure here is reported like that of a write, and keeps no page out. */
  async #catchUp(): Promise<void> {
    await this.#saver.round({ catchesUp: true })
    if (!this.#saver.replica.gone) return
    await this.#reset()
    await this.#saver.round({ catchesUp: true })
  }

  /** Follows the database into nothing: cancels the dispatches, and returns the stored keys to their initial values. */
  #reset(): Promise<void> {
    const { scheduler, sagas } = this.#host
    const { replica } = this.#saver
    const reset = (): void => {
      const wereWarned = this.#reporter.hasComplained
      try {
        if (replica.gone)
          this.#account.reset(replica.gone, (error) => this.#reporter.mourn(error, wereWarned))
        replica.startAfresh()
      } catch (error) {
        this.#host.report({ error })
      }
    }
    return new Promise((resolve) => {
      scheduler.urgently(() => {
        const runs = replica.gone ? [...sagas.runs].filter((run) => !isOfRootSaga(run)) : []
        for (const run of runs) this.#cancelled.add(authorOf(run.origin))
        for (const { task } of runs) if (!task.cleansUpAfter) task.cancel()
        scheduler.later(() => resolve(reset()))
      })
    })
  }

  async #wait(run?: Run): Promise<void> {
    const { ledger } = this.#account
    const halt = this.#unavailable ?? this.#saver.replica.halt
    if (halt) throw this.#account.errorOf(halt)
    if (!this.#saver.isBusy) ledger.retry()
    const stored = ledger.wait(run && authorOf(run.origin), run && isOfRootSaga(run))
    this.#saver.save()
    return stored
  }
}
