import type { Origin, Run } from '../saga/run.ts'
import type { Scheduler } from '../saga/scheduler.ts'
import type { Delta } from '../sync/diff.ts'
import type { Failure } from './failure.ts'
import type { Inbox } from './inbox.ts'
import type { Code, FunctionsOrFactory, HostOptions } from './options.ts'
import type { Registry } from './registry.ts'
import type { Sagas } from './sagas.ts'
import type { StateChange } from './state.ts'

/*
 * The one way into a host. Storage, Redux hosting, time travel, undo, hot swap, inspection and serve/ itself are add-ons:
 * each is given a `Seam`, calls its methods, and hears from the host through the `Hooks` that it passes to `use`.
 */

export type AddOn = (host: Seam) => void

export interface Seam {
  readonly options: Readonly<HostOptions>
  /** The state as of the latest commit. Before the first, it is the definition's own. */
  readonly state: unknown
  /** What clients can see of it. It never changes in place, even under `mutable`. */
  readonly shown: unknown
  readonly actions: Registry
  readonly queries: Registry
  /** What debugging tools on a page can call, by name. Only development builds serve these. */
  readonly tools: Map<string, Tool>
  /** Starts runs, and lists those under way. An effect knows its store by this: `task.run.environment`. */
  readonly sagas: Sagas
  /** Work that begins outside the store, such as a timer's, goes through `later`, so that it splits no saga. */
  readonly scheduler: Scheduler
  /** Where calls wait for their turn. */
  readonly inbox: Inbox
  /** A debugger sets this and `sagas.tracer`. Only development builds call them. */
  queryTracer?: QueryTracer

  /** Adds hooks, which are called after those of earlier add-ons. */
  use(hooks: Hooks): void
  /** Takes these options in place of its own, and adds or replaces their actions and queries. It commits nothing. */
  define(options: Code): void
  /** Adds or replaces actions outside any slice. */
  addActions(actions: FunctionsOrFactory): void
  /**
   * Commits a patch, or `replace(state)`, and throws if that is refused. `checkView` may refuse it too. Before the
   * start, the update waits and becomes part of the first state.
   */
  commit(update: object, action: string, origin?: Origin, checkView?: (view: unknown) => void): void
  /** Runs a query. It, and whatever it asks the handle for, reads `standIn` in place of the state. */
  query(name: string, args: unknown[], standIn?: unknown): unknown
  /** A copy of a value that later actions cannot change. Without `mutable`, that is the value itself. */
  snapshot(value: unknown): unknown
  /** Tells the add-ons, and so the pages, of a failure. Returns whether anyone heard. */
  report(failure: Failure): boolean
  /** Opens or refuses a client, once the add-ons are ready for it. The first one starts the store. */
  join(client: Client): void
  /** Resolves when these runs have settled, and the add-ons have finished with their commits. Never rejects. */
  finish(runs: Run[]): Promise<void>
  /** Cancels all runs, finishes, and closes the add-ons. Never rejects. */
  stop(reason?: unknown): Promise<void>
}

/** Its result, or what its promise comes to, is the call's answer. A commit that it makes takes `origin`. */
export type Tool = (origin: Origin & { page: Client }, ...args: never[]) => unknown

export interface Hooks {
  /**
   * A client is about to be given the state. A promise delays that, and so for the first client the start. A
   * rejection refuses the client, and fails a store that has yet to start.
   */
  join?(client: Client): PromiseLike<unknown> | undefined
  /** Gives the first state, from what it is so far: the definition's, under that of the first client. */
  firstState?(state: unknown, client: Client): unknown
  /** Throws to refuse a commit that would lead to this state. */
  check?(state: unknown, action: string, origin: Origin): void
  /** Hears each commit, in order, ahead of the user's subscribers. It must neither throw nor commit. */
  commit?(change: StateChange): void
  /** Hears of a run, just before its action is called. `run.whenSettled` tells of its end. */
  run?(run: Run): void
  /** Hears a failure, and returns whether it has passed that on to anyone. */
  failure?(failure: Failure): boolean
  /** The store is between two pieces of work, so commits may leave. `idle` says that none follows at once. */
  flush?(idle: boolean): void
  /** The store has begun to stop. Its runs are cancelled next. */
  stop?(reason: unknown): void
  /** Finishes with all commits so far, before a client is let go or the store stops. */
  finish?(): PromiseLike<unknown> | undefined
  /** Lets go of what the add-on holds, as the last step of the stop. */
  close?(): PromiseLike<unknown> | undefined
}

/** Follows the live queries. Equal watches share one. */
export interface QueryTracer {
  watch(query: TracedQuery, args: unknown[]): void
  unwatch(query: TracedQuery): void
  /** A run begins. Returns the function to call when it has an outcome. */
  run(query: TracedQuery): (() => void) | undefined
}

/** A query with its arguments, and how its newest run came out. */
export interface TracedQuery {
  readonly name: string
  readonly lastOutcome?: { result: unknown; failed?: boolean }
}

/** Whoever keeps a copy of the state outside the store. serve/ makes one for each page. */
export interface Client {
  /** What it has of the state when it joins. The host reads this no more once it has opened the client. */
  readonly state: unknown
  /** Whether that came from an earlier host, and is no mere initial value. */
  readonly resumed: boolean
  /** Aborts when it has left. */
  readonly signal: AbortSignal
  /** In development, how many commits have been made since it was opened. */
  readonly commits: number
  /** Lets it in. `delta` leads from its `state` to the host's `shown`. */
  open(delta: Delta): void
  /** Turns it away. */
  close(reason: unknown): void
  /** Tells this client alone of a failure. Before it is opened, the news waits. */
  report(failure: Failure): void
}
