import type { LiveQuery } from '../host/live-query.ts'
import { ABANDON, type RunningQuery } from '../host/running-query.ts'
import type { Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { service, type Service } from '../saga/service.ts'
import { isEqual } from '../values/equal.ts'
import { ValueIndex } from '../values/value-index.ts'
import { Demand, type Reader } from './demand.ts'
import type { ResourceFunction } from './types.ts'

/** How a resource and `reload` find the add-on. */
export const RESOURCES: Service<Resources> = /* @__PURE__ */ service()

export function installResources(host: Seam): void {
  host.provide(RESOURCES, new Resources(host))
}

/** The add-on. It keeps a `Demand` for each resource and arguments that have been asked for lately. */
export class Resources {
  readonly #host: Seam
  readonly #demands = new ValueIndex<Demand>()
  /** For each live query, its readers. It has several if it asks the handle for resources. */
  readonly #watched = new Map<LiveQuery, Map<Demand, Reader & { holds: number }>>()
  /** Each looks whether a `query` call has its answer. */
  readonly #waiting = new Set<() => void>()
  #refusal?: { reason: unknown }

  constructor(host: Seam) {
    this.#host = host
    const each = (act: (demand: Demand) => void): void => [...this.#demands.items()].forEach(act)
    host.use({
      commit: (change) => this.#hear(change),
      watch: (query) => this.#watched.get(query)?.forEach((_reader, demand) => demand.loadIfDue()),
      revisit: () => each((demand) => demand.loadIfDue()),
      define: () => each((demand) => demand.noteNewCode()),
      // A sign-out begins with this, and cancels all runs next.
      cancelWaitingCalls: () => each((demand) => demand.reset()),
      stop: (reason) => {
        this.#refusal = { reason }
        each((demand) => demand.dispose())
        for (const look of this.#waiting) look()
      },
    })
  }

  /** What a resource gives to the query that runs it. */
  answer({ name, live, hold }: RunningQuery, state: unknown, args: unknown[]): unknown {
    if (this.#refusal) throw this.#refusal.reason
    const demand = this.#demands.obtain(
      [name, args],
      (): Demand => new Demand(this.#host, name, args, () => this.#demands.delete(demand)),
    )
    if (!live || !hold) return this.#answerOnce(demand)
    hold(this.#watch(demand, live))
    const value = demand.read(state)
    if (demand.failure) live.qualify(demand.failure)
    else if (value === undefined && demand.isLoading) live.qualify('pending')
    return value
  }

  /** Returns whether there is a resource of this name. */
  reload(name: string, first: unknown[]): boolean {
    for (const demand of Array.from(this.#demands.items())) {
      if (demand.name === name && isEqual(demand.args.slice(0, first.length), first)) demand.outdate()
    }
    return !!(this.#host.queries.find(name)?.fn as ResourceFunction | undefined)?.resource
  }

  /** Makes a live query a reader for as long as each of its runs asks again. Gives what ends this run's part in that. */
  #watch(demand: Demand, query: LiveQuery): () => void {
    const readers = this.#watched.get(query) ?? new Map<Demand, Reader & { holds: number }>()
    const reader = readers.get(demand) ?? { holds: 0, noteChange: () => this.#host.refresh(query) }
    this.#watched.set(query, readers.set(demand, reader))
    if (!reader.holds++) demand.join(reader)
    return () => {
      if (--reader.holds) return
      readers.delete(demand)
      if (!readers.size) this.#watched.delete(query)
      demand.leave(reader)
    }
  }

  /** The value, or a promise of it if that has to wait for the load. */
  #answerOnce(demand: Demand): unknown {
    const host = this.#host
    let look: (() => void) | undefined
    const reader = { noteChange: () => host.scheduler.soon(() => look?.()) }
    const leave = (): void => {
      if (look) this.#waiting.delete(look)
      look = undefined
      demand.leave(reader)
    }
    const value = demand.read()
    demand.join(reader)
    if (value !== undefined || !demand.isLoading) {
      leave()
      return value
    }

    const answer = new Promise((resolve, reject) => {
      look = () => {
        try {
          if (this.#refusal) throw this.#refusal.reason
          const found = demand.read()
          if (found === undefined && demand.isLoading) return
          if (found === undefined && demand.failure) throw demand.failure.error
          resolve(host.snapshot(found))
        } catch (error) {
          reject(error)
        }
        leave()
      }
      this.#waiting.add(look)
    })
    return Object.assign(answer, { [ABANDON]: leave })
  }

  #hear({ action, origin }: StateChange): void {
    if (origin.isReset) for (const demand of this.#demands.items()) demand.reset()
    else if (action === '@storage')
      for (const readers of this.#watched.values())
        for (const demand of readers.keys()) demand.noteOtherStore()
    if (this.#waiting.size) this.#host.scheduler.soon(() => [...this.#waiting].forEach((look) => look()))
  }
}
