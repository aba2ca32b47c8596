import type { Origin, Run, Tracer } from '../saga/run.ts'
import type { Scheduler } from '../saga/scheduler.ts'
import type { Service } from '../saga/service.ts'
import type { Dictionary } from '../values/kinds.ts'
import type { Client } from './client.ts'
import type { Failure } from './failure.ts'
import type { Hooks, Stage } from './hooks.ts'
import type { Inbox } from './inbox.ts'
import type { LiveQuery } from './live-query.ts'
import type { Code, Functions, FunctionsOrFactory, HostOptions } from './options.ts'
import type { Names } from './registry.ts'
import type { Sagas } from './sagas.ts'
import type { Layer, StateChange } from './state.ts'

export type { Client, Hooks }

/**
 * The one way into a host. An add-on is given this, calls its methods, and hears from the host through the `Hooks`
 * that it passes to `use`. It writes no field.
 */
export interface Seam {
  readonly options: Readonly<HostOptions>

  /** Adds hooks. */
  use(hooks: Hooks, stage?: Stage): void
  /** Offers a value to effects, which find it with `task.run.environment.service(key)`. */
  provide<Value>(key: Service<Value>, value: Value): void

  // The state

  /** As of the latest commit. Before the first, it is the definition's own. */
  readonly state: unknown
  /** The state with the layer's changes over it, which is what the view and the queries read. */
  readonly provisional: unknown
  /** Has every later commit pass through this layer. A store has at most one, and none if it `changesInPlace`. */
  setLayer(layer: Layer): void
  /** What add-ons keep beside the state: see `annex.ts`. A commit changes it through its origin. */
  readonly annex: Readonly<Dictionary>
  /** What clients can see of the state. It never changes in place. */
  readonly shown: unknown
  /** Whether actions may change the state in place. Then the identity of an object says nothing of what it holds. */
  readonly changesInPlace: boolean
  /** A value that later actions cannot change: a copy if `changesInPlace`, and otherwise the value itself. */
  snapshot<Value>(value: Value): Value
  /** The top-level keys that a commit may have changed, or `EVERYTHING`. */
  changedKeys(change: StateChange): PropertyKey[]
  /**
   * Commits a patch, or `replace(state)`, and throws if that is refused. `checkView` may refuse it too. Before the
   * start, the update waits and becomes part of the first state, and a commit to the annex changes only that.
   */
  commit(update: object, action: string, origin?: Origin, checkView?: (view: unknown) => void): void

  // Actions and queries

  readonly actions: Names
  readonly queries: Names
  /** Adds or replaces actions outside any slice. */
  addActions(actions: FunctionsOrFactory): void
  /** Adds or replaces queries outside any slice. */
  addQueries(queries: FunctionsOrFactory): void
  /** Has `actionFor` give the action for each name that has none. */
  addFallback(actionFor: (name: string) => Functions[string]): void
  /** Takes these options in place of its own, and adds or replaces their actions and queries. It commits nothing. */
  define(code: Code): void
  /** Removes actions and queries by name. */
  undefine(names: Record<'actions' | 'queries', Iterable<string>>): void
  /** Runs a query once. It, and whatever it asks the handle for, reads `standIn` in place of the state. */
  query(name: string, args: unknown[], standIn?: unknown): unknown
  /** Counts one more watch of the live query with these arguments, until the caller has it `leave`. */
  watch(name: string, args: unknown[]): LiveQuery
  /** Has a live query, or all of one name, run again, for when they read more than the state. */
  refresh(which: string | LiveQuery): void

  // Work

  /** Starts runs, and lists those under way. */
  readonly sagas: Readonly<Sagas>
  /** Work that begins outside the store, such as a timer's, goes through `later`, so that it splits no saga. */
  readonly scheduler: Readonly<Scheduler>
  /** Where clients' calls wait for their turn. */
  readonly inbox: Pick<Inbox, 'addCall' | 'addCancellation'>
  /** Keeps clients' calls waiting, until the function that it returns is called. */
  pause(): () => void
  /** Cancels every dispatch and write that has been made and has yet to start, even if it is still on its way. */
  cancelWaitingCalls(): void
  /** Tells the add-ons, and so the pages, of a failure. Returns whether anyone heard. */
  report(failure: Failure): boolean

  // The store's life

  /** Opens or refuses a client, once the add-ons are ready for it. The first one starts the store. */
  join(client: Client): void
  /** Tells the add-ons that a client's page has come online or into view. */
  revisit(client: Client): void
  /** Whether any add-on has a `finish` hook, so that a client which is let go must allow time for that. */
  readonly hasWorkToFinish: boolean
  /** Resolves when these runs have settled, and the add-ons have finished with their commits. Never rejects. */
  finish(runs: Run[]): Promise<void>
  /** Cancels all runs, finishes, and closes the add-ons. Never rejects. */
  stop(reason?: unknown): Promise<void>

  // For debuggers. Only development builds call a tracer or serve a tool.

  trace(tracer: Tracer): void
  /** Adds a function that a page's debugging tools can call by name. */
  addTool(name: string, tool: Tool): void
  tool(name: string): Tool | undefined
}

/** Its result, or what its promise comes to, is the call's answer. A commit that it makes takes `origin`. */
export type Tool = (origin: Origin & { page: Client }, ...args: never[]) => unknown
