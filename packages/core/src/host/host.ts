import type { AnyApp } from '../common/app.ts'
import { DEVELOPMENT } from '../common/development.ts'
import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import { isReplacement, replace } from '../common/replace.ts'
import type { Run, Scope } from '../saga/run.ts'
import { createScheduler } from '../saga/scheduler.ts'
import { diff } from '../sync/diff.ts'
import { createAddOns } from './add-ons.ts'
import type { Client } from './client.ts'
import type { Failure } from './failure.ts'
import { createHandle } from './handle.ts'
import { HookList } from './hooks.ts'
import { createInbox } from './inbox.ts'
import { immutable } from './mutability.ts'
import { mutable } from './mutable.ts'
import type { Functions, FunctionsOrFactory, HostOptions } from './options.ts'
import { createQueries } from './queries.ts'
import { Registry } from './registry.ts'
import { runningQuery } from './running-query.ts'
import { createSagas } from './sagas.ts'
import type { Seam, Tool } from './seam.ts'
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
  options.context ??= {}
  let phase: Phase = { name: 'waiting', updates: [] }
  const mutability = options.mutable ? mutable() : immutable
  const hooks = new HookList(report)
  const services = new Map<object, unknown>()
  const tools = new Map<string, Tool>()

  const sliceStates = Object.entries(options.slices ?? {}).map(([key, slice]) => [key, slice.state])
  const initial = merge(Object.fromEntries(sliceStates), options.state)
  const state = createState(initial, options, mutability, (next, action, origin) => {
    for (const each of hooks.all) each.check?.(next, action, origin)
  })

  const inbox = createInbox()
  const scheduler = createScheduler({
    nextCall: () => (phase.name === 'waiting' ? undefined : inbox.next()),
    nextCallPastFeed: inbox.nextPastFeed,
    interrupt: inbox.interrupt,
    flush: (idle) => hooks.flush(idle),
  })

  const actions = new Registry('action')
  actions.fallbacks.push((name) => (name === '@init' ? (_state, patch) => patch : undefined))
  const sagas = createSagas({
    options,
    scheduler,
    actions,
    mutability,
    services,
    report,
    getState: () => state.value,
    commit: (update, action, origin) => host.commit(update, action, origin),
    noteRun: (run) => hooks.tell('run', run),
  })
  /** Before the start, queries and the handle see the updates that are waiting. */
  const withWaiting = (value: unknown): unknown => (phase.updates ?? []).reduce(merge, value)
  const queries = createQueries({
    scheduler,
    mutability,
    hooks,
    service: sagas.service,
    getState: () => withWaiting(state.provisional),
  })

  const addOns = createAddOns(options)

  function register(
    registry: Registry,
    given: FunctionsOrFactory = {},
    scope?: Scope,
    prefix?: string,
  ): void {
    const functions = (isFunction(given) ? given(handle) : given) as Functions
    registry.add(functions, scope, prefix)
    addOns.addFrom(functions)
    hooks.tell('define', undefined)
  }

  function report(failure: Failure): boolean {
    const isHeard = hooks.tellOfFailure(failure)
    scheduler.run()
    return isHeard
  }

  function announce(change: StateChange): void {
    queries.noteCommit(change)
    hooks.tell('commit', change)
    for (const listener of sagas.listeners) listener(change.action)
  }

  function join(client: Client): void {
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
    try {
      // Where no add-on asks for a delay there is none, so that an inline store is ready at once.
      const delays = hooks.all.flatMap((each) => each.join?.(client) ?? [])
      if (delays.length) return void Promise.all(delays).then(() => scheduler.later(open), refuse)
    } catch (error) {
      return refuse(error)
    }
    scheduler.later(open)
  }

  /** Makes the first commit, as a change from the state that the client already has, and starts the root saga. */
  function start(client: Client, updates: object[]): void {
    const { state: given, resumed } = client
    // A client that has outlived a host has the whole state, less any key that was deleted.
    let previous = options.view ? state.value : resumed ? given : merge(state.value, given)
    for (const each of hooks.all) if (each.firstState) previous = each.firstState(previous, client)

    state.shown = given
    const change = state.commit(replace(updates.reduce(merge, previous)), '@init', {})
    phase = { name: 'running' }
    client.open(change.delta)
    announce({ ...change, previous, isFirst: true })

    // A worker-store program may have an '@init' of its own, which gets the page's initial state.
    if (actions.has('@init') && !resumed) sagas.launch('@init', [given])
    if (options.start) sagas.launch('@start', [], options.start)
  }

  async function finish(runs: Run[]): Promise<void> {
    const unsettled = runs.filter((run) => sagas.runs.has(run))
    await Promise.all(unsettled.map((run) => new Promise<void>((done) => run.whenSettled(done))))
    await hooks.await('finish')
  }

  async function shutDown(reason: unknown): Promise<void> {
    const runs = [...sagas.runs]
    hooks.tell('stop', reason)
    sagas.cancelAll()
    // The handle's waiting dispatches find the store stopped, and reject.
    while (inbox.own.size) inbox.own.shift()?.()
    await finish(runs)
    await hooks.await('close')
    mutability.close()
  }

  const host: Host = {
    get handle() {
      return handle
    },
    options,
    use: (added, stage = 'records') => hooks.add(added, stage),
    provide: (key, value) => void services.set(key, value),

    get state() {
      return state.value
    },
    get provisional() {
      return state.provisional
    },
    setLayer: (layer) => void (state.layer = layer),
    get annex() {
      return state.annex
    },
    get shown() {
      return state.shown
    },
    changesInPlace: mutability.changesInPlace,
    snapshot: mutability.snapshot,
    changedKeys: mutability.changedKeys,
    commit(update, action, origin = {}, checkView) {
      mutability.noteCommit(sagas.runs)
      if (!phase.updates) return announce(state.commit(update, action, origin, checkView))
      if (origin.annex) state.annex = { ...state.annex, ...origin.annex }
      else if (isReplacement(update)) phase.updates = [update]
      else phase.updates.push(update)
    },

    actions,
    queries: queries.registry,
    addActions: (given) => register(actions, given),
    addQueries: (given) => register(queries.registry, given),
    addFallback: (actionFor) => void actions.fallbacks.push(actionFor),
    define(code) {
      Object.assign(options, code)
      host.addActions(code.actions)
      host.addQueries(code.queries ?? {})
      for (const [key, slice] of Object.entries(code.slices ?? {})) {
        register(actions, slice.actions, slice.scope(key), `${key}/`)
        register(queries.registry, slice.queries, slice.scope(key), `${key}/`)
      }
    },
    undefine(names) {
      actions.remove(names.actions)
      queries.registry.remove(names.queries)
    },
    query: queries.run,
    watch: queries.watch,
    refresh: queries.refresh,

    sagas,
    scheduler,
    inbox,
    pause() {
      const resume = inbox.pause()
      return () => {
        resume()
        scheduler.run()
      }
    },
    cancelWaitingCalls: () => hooks.tell('cancelWaitingCalls', undefined),
    report,

    join,
    revisit: (client) => scheduler.later(() => hooks.tell('revisit', client)),
    get hasWorkToFinish() {
      return hooks.all.some((each) => 'finish' in each)
    },
    finish,
    stop(reason = storeError('CLOSED', 'The worker stopped its store.')) {
      if (phase.name !== 'stopped') phase = { ...phase, name: 'stopped', reason }
      phase.finished ??= new Promise((resolve) => scheduler.urgently(() => resolve(shutDown(reason))))
      return phase.finished
    },

    trace(tracer) {
      if (DEVELOPMENT) sagas.tracer = tracer
    },
    addTool: (name, tool) => void tools.set(name, tool),
    tool: (name) => tools.get(name),
  }
  const handle = createHandle(host, {
    ownCalls: inbox.own,
    getState: () => (runningQuery() ? queries.getState() : withWaiting(state.value)),
    refusal: () => phase.reason,
  })

  try {
    host.define(options)
    addOns.install(host)
  } catch (error) {
    mutability.close()
    throw error
  }
  return host
}
