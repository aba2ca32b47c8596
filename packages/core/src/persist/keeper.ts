import { ignore, isPlainObject, type Dictionary } from '../common/values.ts'
import type { Hooks, Seam } from '../host/seam.ts'
import { EVERYTHING, keysChangedBy, merge, type StateChange } from '../host/state.ts'
import type { Environment } from '../saga/run.ts'
import { Database } from './database.ts'
import { explain, storageError } from './errors.ts'
import { load, type Versioning } from './load.ts'

export interface KeeperOptions extends Versioning {
  name: string
  keys?: readonly string[]
}

/** How an effect finds the storage of the store that it runs in. */
export const keeperOf = /* @__PURE__ */ new WeakMap<Environment, Keeper>()

/** Keeps one host's state in its database. One write runs at a time, and all commits made meanwhile share the next. */
export class Keeper implements Hooks {
  readonly #loaded: Promise<Dictionary | undefined>
  readonly #host: Seam
  readonly #options: KeeperOptions
  readonly #database: Database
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
  #isClosed = false

  constructor(host: Seam, options: KeeperOptions) {
    this.#host = host
    this.#options = options
    this.#database = new Database(options.name)
    keeperOf.set(host.sagas, this)
    this.#loaded = load(this.#database, options).then(
      (state) => (this.#stored = state && this.#keptPartOf(state)),
      (error: unknown) => Promise.reject(explain(options.name, error)),
    )
    this.#loaded.catch(ignore)
  }

  join(): Promise<unknown> {
    return this.#loaded
  }

  firstState(state: unknown): unknown {
    return this.#stored ? [state, this.#stored].reduce(merge, this.#host.state) : state
  }

  finish(): Promise<void> {
    return this.saved()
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
    this.#isClosed = true
    await Promise.allSettled([this.#loaded, this.#latestWrite])
    this.#database.close()
  }

  #isKept(key: string): boolean {
    return this.#options.keys?.includes(key) ?? true
  }

  #keptPartOf(state: Dictionary): Dictionary {
    return Object.fromEntries(Object.entries(state).filter(([key]) => this.#isKept(key)))
  }

  commit(change: StateChange): void {
    if (this.#isClosed) return
    const { isFirst, previous, state } = change
    const [before, now] = [isFirst ? this.#stored : previous, state].map(Object) as Dictionary[]
    const changed = isFirst ? [EVERYTHING] : keysChangedBy(change, this.#host.options.mutable)
    const differs = (key: string): boolean =>
      !Object.is(before[key], now[key]) || Object.hasOwn(before, key) !== Object.hasOwn(now, key)
    const keys = changed[0] === EVERYTHING ? Object.keys({ ...before, ...now }).filter(differs) : changed
    const kept = (keys as string[]).filter((key) => this.#isKept(key))

    this.#stored = undefined
    for (const key of kept) this.#unwritten.add(key)
    if (!kept.length || (isFirst && previous === state)) return
    this.#isDue = true
    void this.saved()
  }

  /** The state as of the latest commit. Under `mutable` only the pages' copy is safe from later changes in place. */
  #committedState(): Dictionary {
    const { state, shown, options } = this.#host
    const value = options.view ? state : shown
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
      if (error.message !== this.#lastComplaint) this.#host.report({ error })
      this.#lastComplaint = error.message
      throw error
    }
  }
}
