import type { AnyApp } from '../common/app.ts'
import type { HostOptions } from '../host/options.ts'
import type { Seam } from '../host/seam.ts'
import type { Handle } from '../host/types.ts'
import type { Start } from '../start/run-store-hook.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { Load } from './load.ts'
import { newKeys } from './new-keys.ts'
import { lastingObstacle, obstacleBetween } from './obstacles.ts'
import { Version, type Owner } from './version.ts'

/** How long the new root saga and the pages' calls wait for the old sagas to clean up. */
const CLEANUP_MS = 2000

/** How a store reaches the dev server. */
export interface Server {
  /** The store's `obstacle` has changed. */
  announce(): void
  reload(reason: string): void
  warn(text: string): void
}

/**
 * The add-on that swaps a running store's code. An edit's version waits until its modules have loaded, so that one
 * which fails changes nothing. Only if it uses its handle before then is it swapped in early, and out again on failure.
 */
export class HotStore implements Owner {
  readonly #host: Seam
  readonly #realHandle: Handle<AnyApp>
  readonly #server: Server
  /** The newest version that has loaded in full, the one that is loading, and which of them the host runs. */
  #good: Version
  #next?: Version
  #running: Version
  #phase: 'waiting' | 'running' | 'stopped' = 'waiting'
  /** Once there is one, only a reload helps. */
  #obstacle?: string
  #swaps = 0
  readonly #lateActions = new Set<string>()

  /** `load` is the run of the worker's modules that has called `runStore`, unless that was over by then. */
  constructor(options: HostOptions, start: Start, load: Load | undefined, server: Server) {
    this.#server = server
    this.#obstacle = load ? lastingObstacle(options) : 'runStore() is called after its module has loaded'
    this.#good = this.#running = new Version(options, load ?? ended(), this, true)
    // The host changes its options with each swap, so it gets a copy.
    const host = start({ ...this.#good.options })
    this.#host = host
    this.#realHandle = host.handle
    host.use(
      {
        commit: ({ isFirst }) => isFirst && this.#enter('running'),
        stop: () => this.#enter('stopped'),
      },
      'after',
    )
  }

  get handle(): Handle<AnyApp> {
    return (this.#next ?? this.#good).handleFor(this.#realHandle)
  }

  get obstacle(): string | undefined {
    return this.#obstacle ?? (this.#phase === 'running' ? undefined : "the worker's store is not running")
  }

  /** Takes a later call of `runStore`, and gives what that returns. */
  receive(options: HostOptions, start: Start, load?: Load): Handle<AnyApp> {
    if (!load || load === this.#good.load || this.#next) {
      this.#obstacle ??= 'the worker calls runStore() more than once'
      this.#server.announce()
      return start(options).handle
    }
    this.#obstacle ??= obstacleBetween(this.#good.options, options)
    this.#next = new Version(options, load, this, false)
    return this.handle
  }

  /** An edit has loaded. Throws if the store refuses its definition. */
  accept(): void {
    const next = this.#next
    const obstacle = this.obstacle ?? (next ? undefined : 'the edit did not lead to a call of runStore()')
    if (obstacle || !next) return void this.#host.finish([]).then(() => this.#server.reload(obstacle!))
    this.#swapTo(next)
    this.#good.load.undo()
    this.#good = next
    this.#next = undefined
    const names = [...this.#lateActions].filter((name) => !next.hasAction(name)).join(', ')
    if (names)
      this.#server.warn(
        `These actions keep their code until registerActions() is given them again: ${names}.`,
      )
  }

  /** An edit has failed to load. */
  reject(warning: string): void {
    this.#next = undefined
    this.#swapTo(this.#good)
    this.#server.warn(warning)
  }

  beforeUse(version: Version): void {
    if (version === this.#next && !this.obstacle) this.#swapTo(version)
  }

  registeredLate(names: string[]): void {
    for (const name of names) this.#lateActions.add(name)
  }

  #enter(phase: 'running' | 'stopped'): void {
    this.#phase = phase
    this.#server.announce()
  }

  /** Either all of the version is in place afterwards, or it throws and none is. */
  #swapTo(version: Version): void {
    const host = this.#host
    const old = this.#running
    if (version === old) return
    this.#running = version
    try {
      old.uninstall(host)
      version.install(host)
      this.#commit(old.options, version.options)
    } catch (error) {
      this.#running = old
      version.uninstall(host)
      old.install(host)
      throw error
    }
    this.#restartSagas()
  }

  /** Commits even if there is no new key, since the view may be another. */
  #commit(before: HostOptions, after: HostOptions): void {
    const host = this.#host
    if (!isPlainObject(host.state)) return this.#realHandle.setState(host.state as Dictionary, true)
    host.commit(host.snapshot(newKeys(host.state, before, after)) as Dictionary, '@swap')
  }

  /** The new root saga starts when the old sagas have cleaned up, and as at the start, ahead of any page's call. */
  #restartSagas(): void {
    const { sagas, scheduler, options } = this.#host
    const swap = ++this.#swaps
    const old = new Set(sagas.runs)
    const unpause = this.#host.pause()
    let hasResumed = false
    const resume = (): void => {
      if (hasResumed) return
      hasResumed = true
      clearTimeout(timer)
      if (options.start && swap === this.#swaps && this.#phase === 'running')
        sagas.launch('@start', [], options.start)
      unpause()
    }
    const timer = setTimeout(() => {
      const names = [...new Set([...old].map(({ action }) => action))].join(', ')
      this.#server.warn(`The new code has started, though these are still cleaning up: ${names}.`)
      resume()
    }, CLEANUP_MS)

    for (const run of old) run.whenSettled(() => old.delete(run) && !old.size && resume())
    if (old.size) scheduler.urgently(() => sagas.cancelAll())
    else resume()
  }
}

function ended(): Load {
  const load = new Load()
  load.end()
  return load
}
