import type { AnyApp } from '../common/app.ts'
import { cancellation, isCancellation, throwUncaught, type StoreError } from '../common/errors.ts'
import { ignore, isFunction, type Dictionary } from '../common/values.ts'
import { fromWire, toWire, type WireError } from '../protocol/wire-error.ts'
import { actionBody } from '../saga/action.ts'
import type { Outcome } from '../saga/outcome.ts'
import { Run, type Environment, type Origin, type Scope } from '../saga/run.ts'
import { Scheduler } from '../saga/scheduler.ts'
import { createHandle } from './handle.ts'
import { Inbox } from './inbox.ts'
import { merge } from './lifecycle.ts'
import type { FunctionsOrFactory, HostOptions, Storage } from './options.ts'
import { Pages } from './pages.ts'
import { Registry, type Entry } from './registry.ts'
import { rootScope, State, type StateChange } from './state.ts'
import type { Handle } from './types.ts'

/** An error names at most so many sagas. */
const LONGEST_CHAIN = 32

/** One running store: its state, its actions and queries, its sagas, and the pages that mirror it. */
export class Host implements Environment {
  readonly options: HostOptions
  readonly context: Dictionary
  readonly state: State
  readonly actions = new Registry('action')
  readonly queries = new Registry('query')
  readonly inbox = new Inbox()
  readonly pages: Pages = new Pages(this)
  readonly runs = new Set<Run>()
  readonly scheduler: Scheduler
  readonly handle: Handle<AnyApp>
  readonly storage?: Storage
  announce?: Environment['announce']
  /** Why pages may not set the state, if they may not. */
  readOnly?: string
  /** Why nothing can run any more. */
  refusal?: unknown
  stopped?: Promise<void>
  /** Takes a failure when no page is left to hear it. */
  reportUnheard: (error: StoreError) => void = throwUncaught
  /** Until the state is known: what `setState` was given, and the failures that no page has heard. */
  early?: { updates: unknown[]; failures: WireError[] } = { updates: [], failures: [] }
  /** The state that the running query sees, and with it any query or `getState` that it calls. */
  #queried?: unknown

  constructor(options: HostOptions) {
    const slices = Object.entries(options.slices ?? {})
    const sliceStates = Object.fromEntries(slices.map(([key, { state }]) => [key, state]))
    this.options = options
    this.context = options.context ?? {}
    this.state = new State(merge(sliceStates, options.state), options)
    this.scheduler = new Scheduler({
      nextCall: () => (this.early ? undefined : this.inbox.next()),
      interrupt: () => this.inbox.interrupt(),
      flush: (idle) => {
        for (const page of this.pages.connections) page.flush(idle)
      },
    })
    this.state.listeners.add((change) => this.pages.tell(change))
    this.handle = createHandle(this)

    this.register(this.actions, options.actions)
    this.register(this.queries, options.queries)
    for (const [key, { actions, queries, scope }] of slices) {
      this.register(this.actions, actions, scope(key), `${key}/`)
      this.register(this.queries, queries, scope(key), `${key}/`)
    }
    this.actions.fallback = (name) =>
      name === '@init' ? { fn: (_, patch) => patch, scope: rootScope } : undefined
    options.adapt?.(this)
    this.storage = options.persist?.['~persistence'](this)
    this.storage?.loaded.catch(ignore)
  }

  register(
    registry: Registry,
    functions: FunctionsOrFactory = {},
    scope: Scope = rootScope,
    prefix?: string,
  ): void {
    registry.add(
      isFunction(functions) ? (functions(this.handle) as never) : (functions as never),
      scope,
      prefix,
    )
  }

  getState(): unknown {
    return this.#queried ?? this.early?.updates.reduce(merge, this.state.value) ?? this.state.value
  }

  commit(result: unknown, { scope, action, origin }: Run): void {
    const update = scope.write(this.state.value, result, action)
    if (update) this.state.commit(update, action, origin)
  }

  onCommit(listener: (change: StateChange) => void): () => void {
    this.state.listeners.add(listener)
    return () => this.state.listeners.delete(listener)
  }

  assertDeclared(action: string): void {
    this.actions.get(action)
  }

  startAction(action: string, args: unknown[], origin: Origin, settled: (outcome: Outcome) => void): Run {
    const run = this.startRun(action, this.actions.get(action), args, origin, settled)
    // Its takers run after its synchronous part, and ahead of its answer.
    run.hold()
    this.scheduler.soon(() => this.announce?.(action, args))
    this.scheduler.soon(() => run.release())
    return run
  }

  query(name: string, args: unknown[], state: unknown = this.getState()): unknown {
    const { fn, scope } = this.queries.get(name)
    const outer = this.#queried
    this.#queried = state
    try {
      return fn(scope.read(state), ...args)
    } finally {
      this.#queried = outer
    }
  }

  /** The error that a run's failure or cancellation stands for. */
  errorOf({ kind, value }: Outcome, { action }: Run): unknown {
    if (kind !== 'error') return cancellation(action)
    return this.state.freezer ? this.state.freezer.explain(value, action) : value
  }

  /** The same, for a page: with the action's name, and the chain of sagas that led to it. */
  describe(outcome: Outcome, run: Run): WireError {
    const wire = toWire(this.errorOf(outcome, run))
    const sagas: string[] = []
    for (let task = outcome.origin; task && sagas.length < LONGEST_CHAIN; task = task.parent) {
      if (task.name) sagas.push(task.name)
    }
    Object.assign(wire.fields, { action: run.action, sagas })
    return wire
  }

  report(failure: Outcome, run: Run): void {
    if (!isCancellation(failure.value)) this.tellPages(this.describe(failure, run))
  }

  /** Reports a failure that has no caller. One from before the first page waits for that page. */
  tellPages(error: WireError): void {
    if (this.early) this.early.failures.push(error)
    else if (!this.pages.report(error)) this.reportUnheard(fromWire(error))
    this.scheduler.run()
  }

  /** Runs code that has no caller, and reports what it throws. */
  guard(code: () => unknown): void {
    try {
      code()
    } catch (error) {
      this.tellPages(toWire(error))
    }
  }

  /** Starts a saga as an action would be, but unseen by takers. */
  startRun(
    action: string,
    { fn, scope }: Entry,
    args: unknown[],
    origin: Origin,
    settled: (outcome: Outcome) => void,
  ): Run {
    const run = new Run(this, action, scope, origin, action)
    run.whenSettled(() => settled(run.task.outcome as Outcome))
    run.start(actionBody(run, fn, args))
    return run
  }
}
