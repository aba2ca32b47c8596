import type { Scheduler } from '../saga/scheduler.ts'
import { ValueIndex } from '../values/value-index.ts'
import type { HookList } from './hooks.ts'
import { LiveQuery, type Owner, type QueryHost } from './live-query.ts'
import type { Mutability } from './mutability.ts'
import { Registry } from './registry.ts'
import { runAs, runningQuery, type RunningQuery } from './running-query.ts'
import type { StateChange } from './state.ts'

/** What the queries need from their host. */
interface Store {
  readonly scheduler: Scheduler
  readonly mutability: Mutability
  readonly hooks: HookList
  readonly service: RunningQuery['service']
  getState: () => unknown
}

/** Runs one store's queries, and keeps those that are watched. */
export interface Queries {
  readonly registry: Registry
  /** The state, or while a live query runs, its stand-in, which notes what it reads through the handle too. */
  getState: () => unknown
  run: (name: string, args: unknown[], standIn?: unknown) => unknown
  watch: (name: string, args: unknown[]) => LiveQuery
  refresh: (which: string | LiveQuery) => void
  noteCommit(change: StateChange): void
}

export function createQueries(store: Store): Queries {
  const { scheduler, mutability, hooks, service } = store
  const registry = new Registry('query')
  const live = new ValueIndex<LiveQuery>()
  /** What the running query reads in place of the state, until a commit outdates it. */
  let standIn: unknown

  const getState = (): unknown => standIn ?? store.getState()

  function run(name: string, args: unknown[], given?: unknown, owner: Owner = runningQuery() ?? {}): unknown {
    const { fn, scope } = registry.get(name)
    const { changesInPlace } = mutability
    standIn ??= given
    try {
      return runAs({ name, fn, service, changesInPlace, live: owner.live, hold: owner.hold }, () =>
        fn(scope.read(getState()), ...args),
      )
    } finally {
      if (given !== undefined) standIn = undefined
    }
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
      if (!query.watches) live.delete(query)
      hooks.tell('unwatch', query)
    },
  }

  return {
    registry,
    getState,
    run,
    watch(name, args) {
      const query = live.obtain([name, args], () => new LiveQuery(host, name, args))
      query.join()
      return query
    },
    refresh(which) {
      const outdated =
        typeof which === 'string' ? [...live.items()].filter(({ name }) => name === which) : [which]
      for (const query of outdated) query.outdate()
      // Not at once, since the caller may be a hook, and the later hooks have yet to hear the same news.
      if (outdated.length) queueMicrotask(() => scheduler.run())
    },
    noteCommit(change) {
      standIn = undefined
      if (!live.size) return
      const keys = mutability.changedKeys(change.layered ?? change)
      for (const query of live.items()) query.noteChanged(keys)
    },
  }
}
