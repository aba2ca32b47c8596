import type { AnyApp } from '../common/app.ts'
import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import { replace, Replacement } from '../common/replace.ts'
import type { Origin, Run, Scope } from '../saga/run.ts'
import { createScheduler } from '../saga/scheduler.ts'
import { diff } from '../sync/diff.ts'
import { createHandle } from './handle.ts'
import { createInbox } from './inbox.ts'
import { mutation } from './mutable.ts'
import { noteCommit } from './old-states.ts'
import type { Functions, FunctionsOrFactory, HostOptions } from './options.ts'
import { createRegistry, type Registry } from './registry.ts'
import { createSagas } from './sagas.ts'
import { rootScope } from './scope.ts'
import type { AddOn, Client, Hooks, Seam } from './seam.ts'
import { createState, merge, type StateChange } from './state.ts'
import type { Handle } from './types.ts'

/**
 * A store's life, which only goes forward. It waits for its first client, since that brings state along. A store that
 * has `updates` has made no commit: one that was stopped while it waited never will.
 */
type Phase =
  | { name: 'waiting'; updates: object[]; reason?: undefined }
  | { name: 'running'; updates?: undefined; reason?: undefined }
  | { name: 'stopped'; updates?: object[]; reason: unknown; finished?: Promise<void> }

/** One store: its state, its actions and queries, its runs, and its life. `Seam` describes the members. */
export interface Host extends Seam {
  readonly handle: Handle<AnyApp>
}

export function createHost(options: HostOptions): Host {
  const { mutable, slices = {} } = options
  options.context ??= {}
  const sliceStates = Object.fromEntries(Object.entries(slices).map(([key, { state }]) => [key, state]))
  const state = createState(merge(sliceStates, options.state), options, check)
  const actions = createRegistry('action')
  const queries = createRegistry('query')
  const inbox = createInbox()
  const addOns: Hooks[] = []
  let phase: Phase = { name: 'waiting', updates: [] }
  /** What the running query reads in place of the state, until a commit outdates it. */
  let standIn: unknown

  const scheduler = createScheduler({
    nextCall: () => (phase.name === 'waiting' ? undefined : inbox.next()),
    interrupt: inbox.interrupt,
    flush(idle) {
      for (const hooks of addOns) hooks.flush?.(idle)
    },
  })

  /** The state for queries and the handle. Before the start, that includes the updates that are waiting. */
  const visibleToUser = (): unknown => standIn ?? (phase.updates ?? []).reduce(merge, state.value)

  function register(
    registry: Registry,
    given: FunctionsOrFactory = {},
    scope?: Scope,
    prefix?: string,
  ): void {
    registry.add((isFunction(given) ? given(handle) : given) as Functions, scope, prefix)
  }

  function check(next: unknown, action: string, origin: Origin): void {
    for (const hooks of addOns) hooks.check?.(next, action, origin)
  }

  function announce(change: StateChange): void {
    standIn = undefined
    for (const hooks of addOns) hooks.commit?.(change)
    for (const listener of sagas.listeners) listener(change.action)
  }

  /** Makes the first commit, as a change from the state that the client already has, and starts the root saga. */
  function start(client: Client, updates: object[]): void {
    const { state: given, resumed } = client
    // A client that has outlived a host has the whole state, less any key that was deleted.
    let previous = options.view ? state.value : resumed ? given : merge(state.value, given)
    for (const hooks of addOns) if (hooks.firstState) previous = hooks.firstState(previous, client)

    state.shown = given
    const change = state.commit(replace(updates.reduce(merge, previous)), '@init', {})
    phase = { name: 'running' }
    client.open(change.delta)
    announce({ ...change, previous, isFirst: true })

    // A worker-store program may have an '@init' of its own, which gets the page's initial state.
    if (actions.entries.has('@init') && !resumed) sagas.launch('@init', [given])
    if (options.start) sagas.launch('@start', [], options.start)
  }

  async function finish(runs: Run[]): Promise<void> {
    const unsettled = runs.filter((run) => sagas.runs.has(run))
    await Promise.all(unsettled.map((run) => new Promise<void>((done) => run.whenSettled(done))))
    await Promise.allSettled(addOns.map(async (hooks) => hooks.finish?.()))
  }

  async function shutDown(reason: unknown): Promise<void> {
    const runs = [...sagas.runs]
    for (const hooks of addOns) hooks.stop?.(reason)
    sagas.cancelAll()
    // The handle's waiting dispatches find the store stopped, and reject.
    while (inbox.own.size) inbox.own.shift()?.()
    await finish(runs)
    await Promise.allSettled(addOns.map(async (hooks) => hooks.close?.()))
    if (mutable) mutation.stores--
  }

  const core: Omit<Seam, 'sagas' | 'tools'> = {
    options,
    actions,
    queries,
    inbox,
    scheduler,
    finish,
    get state() {
      return state.value
    },
    get shown() {
      return state.shown
    },
    use: (hooks) => void addOns.push(hooks),
    snapshot: state.snapshot,
    addActions: (given) => register(actions, given),
    define(code) {
      Object.assign(options, code)
      register(actions, code.actions)
      register(queries, code.queries)
      for (const [key, slice] of Object.entries(code.slices ?? {})) {
        register(actions, slice.actions, slice.scope(key), `${key}/`)
        register(queries, slice.queries, slice.scope(key), `${key}/`)
      }
    },
    commit(update, action, origin = {}, checkView) {
      if (mutable) noteCommit(sagas.runs)
      if (!phase.updates) announce(state.commit(update, action, origin, checkView))
      else if (update instanceof Replacement) phase.updates = [update]
      else phase.updates.push(update)
    },
    query(name, args, given) {
      const { fn, scope } = queries.get(name)
      const { isRuledOut } = mutation
      mutation.isRuledOut = !mutable
      standIn ??= given
      try {
        return fn(scope.read(visibleToUser()), ...args)
      } finally {
        mutation.isRuledOut = isRuledOut
        if (given) standIn = undefined
      }
    },
    report(failure) {
      const heard = addOns.map((hooks) => hooks.failure?.(failure))
      scheduler.run()
      return heard.includes(true)
    },
    join(client) {
      const refuse = (reason: unknown): void => {
        client.close(reason)
        if (phase.name === 'waiting') void host.stop(reason)
      }
      const open = (): void => {
        if (client.signal.aborted) return
        try {
          if (phase.name === 'waiting') start(client, phase.updates)
          else if (phase.name === 'running') client.open(diff(client.state, state.shown))
          else refuse(phase.reason)
        } catch (error) {
          refuse(error)
        }
      }
      // Where no add-on asks for a delay there is none, so that an inline store is ready at once.
      const delays = addOns.flatMap((hooks) => hooks.join?.(client) ?? [])
      if (delays.length) Promise.all(delays).then(() => scheduler.later(open), refuse)
      else scheduler.later(open)
    },
    stop(reason = storeError('CLOSED', 'The worker stopped its store.')) {
      if (phase.name !== 'stopped') phase = { ...phase, name: 'stopped', reason }
      phase.finished ??= new Promise((resolve) => scheduler.urgently(() => resolve(shutDown(reason))))
      return phase.finished
    },
  }
  const sagas = createSagas(core, (run) => {
    for (const hooks of addOns) hooks.run?.(run)
  })
  const seam = Object.assign(core, { sagas, tools: new Map() })
  const handle = createHandle(seam, visibleToUser, () => phase.reason)
  const host = Object.assign(seam, { handle })

  if (mutable) mutation.stores++
  host.define(options)
  actions.whenMissing = (name) =>
    name === '@init' ? { fn: (_, patch) => patch, scope: rootScope } : undefined
  const installers = [options.wrapper, options.persist?.['~persistence'], options.history?.['~history']]
  for (const install of installers as (AddOn | undefined)[]) install?.(host)
  return host
}
