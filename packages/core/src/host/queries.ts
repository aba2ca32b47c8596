import type { Scheduler } from '../saga/scheduler.ts'
import { isEqual } from '../values/equal.ts'
import { fingerprint } from '../values/fingerprint.ts'
import type { HookList } from './hooks.ts'
import { LiveQuery, type QueryHost } from './live-query.ts'
import type { Mutability } from './mutability.ts'
import { Registry } from './registry.ts'
import { runAs, runningQuery } from './running-query.ts'
import type { StateChange } from './state.ts'

/** What the queries need from their host. */
interface Store {
  readonly scheduler: Scheduler
  readonly mutability: Mutability
  readonly hooks: HookList
  getState: () => unknown
}

/** Runs one store's queries, and keeps those that are watched. */
export interface Queries {
  readonly registry: Registry
  /** The state, or while a live query runs, its stand-in, which notes what it reads through the handle too. */
  getState: () => unknown
  run: (name: string, args: unknown[], standIn?: unknown) => unknown
  watch: (name: string, args: unknown[]) => LiveQuery
  refresh: (name: string) => void
  noteCommit(change: StateChange): void
}

export function createQueries(store: Store): Queries {
  const { scheduler, mutability, hooks } = store
  const registry = new Registry('query')
  /** The fingerprint of each live query, and those that have each fingerprint. */
  const live = new Map<LiveQuery, string>()
  const byFingerprint = new Map<string, Set<LiveQuery>>()
  /** What the running query reads in place of the state, until a commit outdates it. */
  let standIn: unknown

  const getState = (): unknown => standIn ?? store.getState()

  function run(name: string, args: unknown[], given?: unknown, hold = runningQuery()?.hold): unknown {
    const { fn, scope } = registry.get(name)
    const { changesInPlace } = mutability
    standIn ??= given
    try {
      return runAs({ changesInPlace, hold }, () => fn(scope.read(getState()), ...args))
    } finally {
      if (given !== undefined) standIn = undefined
    }
  }

  function forget(query: LiveQuery): void {
    const key = live.get(query)!
    const alike = byFingerprint.get(key)!
    live.delete(query)
    alike.delete(query)
    if (!alike.size) byFingerprint.delete(key)
  }

  const host: QueryHost = {
    queries: registry,
    scheduler,
    mutability,
    getState: store.getState,
    runQuery: run,
    noteRun: (query) => hooks.tellOfQuery(query),
    noteJoin: (query) => hooks.tell('watch', query),
    noteLeave(query) {
      if (!query.watches) forget(query)
      hooks.tell('unwatch', query)
    },
  }

  return {
    registry,
    getState,
    run,
    watch(name, args) {
      const key = fingerprint([name, args])
      const alike = byFingerprint.get(key) ?? new Set()
      const query = [...alike].find((other) => isEqual(other.args, args)) ?? new LiveQuery(host, name, args)
      byFingerprint.set(key, alike.add(query))
      live.set(query, key)
      query.join()
      return query
    },
    refresh(name) {
      const outdated = [...live.keys()].filter((query) => query.name === name)
      for (const query of outdated) query.outdate()
      // Not at once, since the caller may be a hook, and the later hooks have yet to hear the same news.
      if (outdated.length) queueMicrotask(() => scheduler.run())
    },
    noteCommit(change) {
      standIn = undefined
      if (!live.size) return
      const keys = mutability.changedKeys(change.layered ?? change)
      for (const query of live.keys()) query.noteChanged(keys)
    },
  }
}
