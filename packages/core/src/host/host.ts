import type { AnyApp } from '../common/app.ts'
import { storeError } from '../common/errors.ts'
import { replace, Replacement } from '../common/replace.ts'
import { isFunction } from '../common/values.ts'
import type { Origin, Run, Scope } from '../saga/run.ts'
import { Scheduler } from '../saga/scheduler.ts'
import { diff } from '../sync/diff.ts'
import type { Failure } from './failure.ts'
import { createHandle } from './handle.ts'
import { Inbox } from './inbox.ts'
import { mutation } from './mutable.ts'
import type { Code, Functions, FunctionsOrFactory, HostOptions } from './options.ts'
import { Registry } from './registry.ts'
import { Sagas } from './sagas.ts'
import { rootScope } from './scope.ts'
import type { AddOn, Client, Hooks, Seam } from './seam.ts'
import { merge, State, type StateChange } from './state.ts'
import type { Handle } from './types.ts'

/**
 * A store's life, which only goes forward. It waits for its first client, since that brings state along. A store that
 * has `updates` has made no commit: one that was stopped while it waited never will.
 */
type Phase =
  | { name: 'waiting'; updates: object[] }
  | { name: 'running'; updates?: undefined }
  | { name: 'stopped'; updates?: object[]; reason: unknown; finished?: Promise<void> }

/** One store: its state, its actions and queries, its runs, and its life. `Seam` describes the members. */
export class Host implements Seam {
  readonly options: HostOptions
  readonly actions = new Registry('action')
  readonly queries = new Registry('query')
  readonly tools: Seam['tools'] = new Map()
  readonly inbox = new Inbox()
  readonly scheduler: Scheduler
  readonly sagas: Sagas
  readonly handle: Handle<AnyApp>
  readonly #state: State
  readonly #hooks: Hooks[] = []
  #phase: Phase = { name: 'waiting', updates: [] }
  /** What the running query reads in place of the state, until a commit outdates it. */
  #standIn?: unknown

  constructor(options: HostOptions) {
    const slices = Object.entries(options.slices ?? {})
    const sliceStates = Object.fromEntries(slices.map(([key, { state }]) => [key, state]))
    this.options = options
    this.#state = new State(merge(sliceStates, options.state), options)
    this.scheduler = new Scheduler({
      nextCall: () => (this.#phase.name === 'waiting' ? undefined : this.inbox.next()),
      interrupt: () => this.inbox.interrupt(),
      flush: (idle) => {
        for (const hooks of this.#hooks) hooks.flush?.(idle)
      },
    })
    this.sagas = new Sagas(this, (run) => {
      for (const hooks of this.#hooks) hooks.run?.(run)
    })
    this.handle = createHandle(this, {
      getState: () => this.#visibleToUser(),
      refusal: () => this.#refusal(),
    })

    if (options.mutable) mutation.stores++
    this.define(options)
    this.actions.fallback = (name) =>
      name === '@init' ? { fn: (_, patch) => patch, scope: rootScope } : undefined

    const addOns = [options.wrapper, options.persist?.['~persistence'], options.history?.['~history']]
    for (const addOn of addOns as (AddOn | undefined)[]) addOn?.(this)
  }

  get state(): unknown {
    return this.#state.value
  }

  get shown(): unknown {
    return this.#state.shown
  }

  use(hooks: Hooks): void {
    this.#hooks.push(hooks)
  }

  define(options: Code): void {
    Object.assign(this.options, options)
    this.addActions(options.actions)
    this.#register(this.queries, options.queries)
    for (const [key, { actions, queries, scope }] of Object.entries(options.slices ?? {})) {
      this.#register(this.actions, actions, scope(key), `${key}/`)
      this.#register(this.queries, queries, scope(key), `${key}/`)
    }
  }

  addActions(actions: FunctionsOrFactory): void {
    this.#register(this.actions, actions)
  }

  commit(update: object, action: string, origin: Origin = {}, checkView?: (view: unknown) => void): void {
    const phase = this.#phase
    if (!phase.updates) {
      const old = this.state
      const change = this.#state.commit(update, action, origin, this.#check, checkView)
      this.sagas.oldStates?.noteCommit(old, change.state)
      this.#announce(change)
    } else if (update instanceof Replacement) phase.updates = [update]
    else phase.updates.push(update)
  }

  query(name: string, args: unknown[], standIn?: unknown): unknown {
    const { fn, scope } = this.queries.get(name)
    const { isRuledOut } = mutation
    mutation.isRuledOut = !this.options.mutable
    this.#standIn ??= standIn
    try {
      return fn(scope.read(this.#visibleToUser()), ...args)
    } finally {
      mutation.isRuledOut = isRuledOut
      if (standIn) this.#standIn = undefined
    }
  }

  snapshot(value: unknown): unknown {
    return this.#state.snapshot(value)
  }

  report(failure: Failure): boolean {
    const heard = this.#hooks.map((hooks) => hooks.failure?.(failure))
    this.scheduler.run()
    return heard.includes(true)
  }

  join(client: Client): void {
    const refuse = (reason: unknown): void => {
      client.refuse(reason)
      if (this.#phase.name === 'waiting') void this.stop(reason)
    }
    const open = (): void => {
      if (client.signal.aborted) return
      const phase = this.#phase
      try {
        if (phase.name === 'waiting') this.#start(client, phase.updates)
        else if (phase.name === 'running') client.open(diff(client.state, this.shown))
        else refuse(phase.reason)
      } catch (error) {
        refuse(error)
      }
    }
    // Where no add-on asks for a delay there is none, so that an inline store is ready at once.
    const delays = this.#hooks.flatMap((hooks) => hooks.join?.(client) ?? [])
    if (delays.length) Promise.all(delays).then(() => this.scheduler.later(open), refuse)
    else this.scheduler.later(open)
  }

  async finish(runs: Run[]): Promise<void> {
    const unsettled = runs.filter((run) => this.sagas.runs.has(run))
    await Promise.all(unsettled.map((run) => new Promise<void>((done) => run.whenSettled(done))))
    await Promise.allSettled(this.#hooks.map(async (hooks) => hooks.finish?.()))
  }

  stop(reason: unknown = storeError('CLOSED', 'The worker stopped its store.')): Promise<void> {
    if (this.#phase.name !== 'stopped') this.#phase = { ...this.#phase, name: 'stopped', reason }
    this.#phase.finished ??= new Promise((resolve) => {
      this.scheduler.urgently(() => resolve(this.#shutDown(reason)))
    })
    return this.#phase.finished
  }

  #register(registry: Registry, given: FunctionsOrFactory = {}, scope: Scope = rootScope, prefix = ''): void {
    registry.add((isFunction(given) ? given(this.handle) : given) as Functions, scope, prefix)
  }

  /** The state for queries and the handle. Before the start, that includes the updates that are waiting. */
  #visibleToUser(): unknown {
    const { updates = [] } = this.#phase
    return this.#standIn ?? updates.reduce(merge, this.state)
  }

  /** Why nothing can run any more, if that is so. */
  #refusal(): unknown {
    return this.#phase.name === 'stopped' ? this.#phase.reason : undefined
  }

  readonly #check = (state: unknown, action: string, origin: Origin): void => {
    for (const hooks of this.#hooks) hooks.check?.(state, action, origin)
  }

  #announce(change: StateChange): void {
    this.#standIn = undefined
    for (const hooks of this.#hooks) hooks.commit?.(change)
    for (const listener of this.sagas.listeners) listener(change.action)
  }

  /** Makes the first commit, as a change from the state that the client already has, and starts the root saga. */
  #start(client: Client, updates: object[]): void {
    const { view, start } = this.options
    const { state: given, resumed } = client
    // A client that has outlived a host has the whole state, less any key that was deleted.
    let previous = view ? this.state : resumed ? given : merge(this.state, given)
    for (const hooks of this.#hooks) if (hooks.firstState) previous = hooks.firstState(previous, client)

    this.#state.shown = given
    const change = this.#state.commit(replace(updates.reduce(merge, previous)), '@init', {}, this.#check)
    this.#phase = { name: 'running' }
    client.open(change.delta)
    this.#announce({ ...change, previous, isFirst: true })

    // A worker-store program may have an '@init' of its own, which gets the page's initial state.
    if (this.actions.entries.has('@init') && !resumed) this.sagas.launch('@init', [given])
    if (start) this.sagas.launch('@start', [], start)
  }

  async #shutDown(reason: unknown): Promise<void> {
    const runs = [...this.sagas.runs]
    for (const hooks of this.#hooks) hooks.stop?.(reason)
    this.sagas.cancelAll()
    // The handle's waiting dispatches find the store stopped, and reject.
    while (this.inbox.own.size) this.inbox.own.shift()?.()
    await this.finish(runs)
    await Promise.allSettled(this.#hooks.map(async (hooks) => hooks.close?.()))
    if (this.options.mutable) mutation.stores--
  }
}
