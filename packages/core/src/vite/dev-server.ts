import { relative } from 'node:path'
import type { DevEnvironment, EnvironmentModuleNode as Module, HotPayload } from 'vite'
import {
  FAILURE,
  RELOAD,
  STATUS,
  WARNING,
  type LoadFailure,
  type Remark,
  type Status,
} from '../hot/events.ts'
import { isConstructor, isEntry, library } from './inject.ts'

/** The plugin's part in a running dev server: it knows the workers, and chooses between a swap and a reload. */
export class DevServer {
  /** The ids of the modules that start a worker. */
  readonly starters = new Set<string>()
  /** When all pages were last told to reload, or else when the server started. */
  lastReload = Date.now()
  readonly #environment: DevEnvironment
  /** The workers that have a store, by their connections. */
  readonly #workers = new Map<object, Status>()
  /** The entries that were made to accept an earlier edit. */
  readonly #accepting = new WeakSet<Module>()

  constructor(environment: DevEnvironment) {
    const { hot } = environment
    this.#environment = environment
    hot.on(STATUS, (status: Status, worker) => this.#workers.set(worker, status))
    hot.on('vite:client:disconnect', (_data, worker) => this.#workers.delete(worker))
    hot.on(WARNING, (remark: Remark) => hot.send(WARNING, remark))
    hot.on(FAILURE, (failure: LoadFailure) =>
      hot.send({ type: 'error', err: { ...failure, plugin: 'sidesaga' } }),
    )
    hot.on(RELOAD, ({ text }: Remark, worker) => {
      // Each tab's worker asks, and the first is heard.
      if (!this.#workers.has(worker)) return
      this.#explainReload(text)
      hot.send({ type: 'full-reload' })
    })

    // Vite has no hook for a reload, which it and any plugin may order.
    const send = hot.send.bind(hot) as (...args: unknown[]) => void
    hot.send = (...args: unknown[]): void => {
      const payload = args[0] as HotPayload
      if (payload.type === 'full-reload' && !payload.path?.endsWith('.html')) this.#retireWorkers()
      send(...args)
    }
  }

  /** Makes the entries that an edit reaches accept it, if their stores can. Gives the modules for Vite to update. */
  prepareUpdate(file: string, modules: Module[]): Module[] | undefined {
    // A worker's constructor holds only a URL, but Vite counts it as a module of the same file.
    const edited = modules.filter(({ id }) => !isConstructor(id ?? ''))
    const workers = [...this.#workers.values()]
    const isRunning = ({ id }: Module): boolean => workers.some(({ entry }) => entry === id)
    const reached = [...reachedFrom(edited)]
    // Where no entry accepts, Vite reloads. That is also what a worker needs that has failed to start.
    for (const module of reached) if (this.#accepting.delete(module)) module.isSelfAccepting = false
    const running = reached.filter(isRunning)
    if (!running.length) return undefined

    const others = reached.filter((module) => !isRunning(module))
    const obstacle =
      workers.find(({ entry, obstacle }) => obstacle && running.some(({ id }) => id === entry))?.obstacle ??
      this.#obstacleAmong(others, file)
    if (obstacle) this.#explainReload(obstacle)
    else {
      for (const entry of running) {
        entry.isSelfAccepting = true
        this.#accepting.add(entry)
      }
    }
    return edited
  }

  /** `others` are the modules that the edit reaches, less the entries of the workers that can take it. */
  #obstacleAmong(others: Module[], file: string): string | undefined {
    if (file.startsWith(library)) return 'sidesaga itself has changed'
    // To run a starter again would make a second worker.
    const obstacle = others.find(
      ({ id, isSelfAccepting, importers }) =>
        this.starters.has(id ?? '') || (isSelfAccepting === false && !importers.size),
    )
    if (!obstacle) return undefined
    const importer = isEntry(obstacle.id ?? '') ? 'another worker' : 'the page'
    return `${importer} imports ${relative(this.#environment.config.root, file)} too, and cannot take the edit in place`
  }

  #explainReload(reason: string): void {
    const text = `Reloaded the page, because ${reason}.`
    this.#environment.logger.info(`[sidesaga] ${text}`, { timestamp: true })
    this.#environment.hot.send(RELOAD, { text } satisfies Remark)
  }

  /** The pages that load next start workers of their own, even shared ones. */
  #retireWorkers(): void {
    const { moduleGraph } = this.#environment
    this.lastReload = Date.now()
    this.#workers.clear()
    for (const id of this.starters) {
      const starter = moduleGraph.getModuleById(id)
      if (starter) moduleGraph.invalidateModule(starter)
    }
  }
}

/** The modules that run again after an edit: its importers, as far as those that accept it. */
function reachedFrom(edited: Module[]): Set<Module> {
  const reached = new Set(edited)
  for (const module of reached) {
    if (module.isSelfAccepting) continue
    for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) reached.add(importer)
  }
  return reached
}
