import { ignore, isPlainObject, type Dictionary } from '../common/values.ts'
import type { Host } from '../host/host.ts'
import type { Storage } from '../host/options.ts'
import { EVERYTHING, type StateChange } from '../host/state.ts'
import { toWire } from '../protocol/wire-error.ts'
import { Database } from './database.ts'
import { explain, storageError } from './errors.ts'
import { load, type Versioning } from './load.ts'

export interface KeeperOptions extends Versioning {
  name: string
  keys?: readonly string[]
}

/** Keeps one host's state in its database. One write runs at a time, and all commits made meanwhile share the next. */
export class Keeper implements Storage {
  readonly loaded: Promise<Dictionary | undefined>
  readonly #host: Host
  readonly #options: KeeperOptions
  readonly #database: Database
  readonly #stopListening: () => void
  /** What was loaded, until the first commit has been compared with it. */
  #stored?: Dictionary
  /** The keys whose stored values are out of date. */
  readonly #unwritten = new Set<string>()
  /** Initial values wait for a commit to go along with, so that merely opening a store makes no other stale. */
  #isDue = false
  #latestWrite: Promise<void> = Promise.resolve()
  /** Whether the latest write has yet to take its changes, and so will include a commit made now. */
  #isGathering = false
  #lastComplaint?: string

  constructor(host: Host, options: KeeperOptions) {
    this.#host = host
    this.#options = options
    this.#database = new Database(options.name)
    this.#stopListening = host.onCommit((change) => this.#note(change))
    this.loaded = load(this.#database, options).then(
      (state) => (this.#stored = state && this.#keptPartOf(state)),
      (error: unknown) => Promise.reject(explain(options.name, error)),
    )
  }

  saved(): Promise<void> {
    if (this.#isDue && !this.#isGathering) {
      this.#isGathering = true
      this.#latestWrite = this.#latestWrite.catch(ignore).then(() => this.#write())
      this.#latestWrite.catch(ignore)
    }
    return this.#latestWrite
  }

  /** Like `saved`, but it stores the initial values even if nothing has changed. */
  savedInFull(): Promise<void> {
    this.#isDue ||= this.#unwritten.size > 0
    return this.saved()
  }

  async close(): Promise<void> {
    this.#stopListening()
    await Promise.allSettled([this.loaded, this.#latestWrite])
    this.#database.close()
  }

  #isKept(key: string): boolean {
    return this.#options.keys?.includes(key) ?? true
  }

  #keptPartOf(state: Dictionary): Dictionary {
    return Object.fromEntries(Object.entries(state).filter(([key]) => this.#isKept(key)))
  }

  #note(change: StateChange): void {
    const { early, state } = this.#host
    const [before, now] = [early ? this.#stored : change.previous, state.value].map(Object) as Dictionary[]
    const changed = early ? [EVERYTHING] : state.keysChangedBy(change)
    const differs = (key: string): boolean =>
      !Object.is(before[key], now[key]) || Object.hasOwn(before, key) !== Object.hasOwn(now, key)
    const keys = changed[0] === EVERYTHING ? Object.keys({ ...before, ...now }).filter(differs) : changed
    const kept = (keys as string[]).filter((key) => this.#isKept(key))

    this.#stored = undefined
    for (const key of kept) this.#unwritten.add(key)
    if (!kept.length || (early && !early.updates.length)) return
    this.#isDue = true
    void this.saved()
  }

  /** The state as of the latest commit. Under `mutable` only the pages' copy is safe from later changes in place. */
  #committedState(): Dictionary {
    const { state, options } = this.#host
    const value = options.view ? state.value : state.shown
    if (isPlainObject(value)) return value
    throw storageError(this.#options.name, 'can only hold a state that is a plain object. Wrap it in one.')
  }

  async #write(): Promise<void> {
    const { name, version } = this.#options
    let keys: string[] | undefined
    try {
      const isWritten = await this.#database.write(version, () => {
        keys = [...this.#unwritten]
        this.#unwritten.clear()
        this.#isDue = this.#isGathering = false
        return { keys, state: this.#committedState() }
      })
      if (!isWritten) {
        const problem = 'was changed or deleted elsewhere, so this store no longer saves.'
        throw storageError(name, `${problem} Reload, and let tabs share one store through a SharedWorker.`)
      }
      this.#lastComplaint = undefined
    } catch (thrown) {
      // Firefox refuses the next write on a connection that has met the quota.
      this.#database.close()
      // The next commit, or the next `saved`, tries these keys again.
      if (!keys) this.#isGathering = false
      for (const key of keys ?? []) this.#unwritten.add(key)
      this.#isDue = true
      const error = explain(name, thrown)
      if (error.message !== this.#lastComplaint) this.#host.tellPages(toWire(error))
      this.#lastComplaint = error.message
      throw error
    }
  }
}
