import type { ActionFunction } from '../saga/action.ts'
import type { Scope } from '../saga/run.ts'
import type { Dictionary } from '../values/kinds.ts'
import type { History } from './history.ts'

/* The options as the host sees them. `types.ts` has the forms from which users' types are inferred. */

export type Functions = Record<string, ActionFunction>
export type FunctionsOrFactory = Functions | ((handle: unknown) => Functions)

export interface SliceOptions {
  state: unknown
  actions?: FunctionsOrFactory
  queries?: FunctionsOrFactory
  scope: (key: string) => Scope
}

/** What the `persist` option takes: the result of `indexedDb()`. */
export interface Persistence {
  /** An add-on. Its parameter is the host's seam, whose type is no part of the public API. */
  readonly '~persistence': (host: never) => unknown
  /** @internal Hot swap reloads the page when these change. */
  readonly settings?: object
}

export interface HostOptions {
  actions: FunctionsOrFactory
  state?: unknown
  view?: (state: unknown) => unknown
  queries?: FunctionsOrFactory
  slices?: Record<string, SliceOptions>
  context?: Dictionary
  start?: ActionFunction
  persist?: Persistence
  history?: History
  mutable?: boolean
  /** The add-on of a definition that wraps another library's store. */
  wrapper?: (host: never) => unknown
}

/** The options that may change while a store runs. The host and its add-ons read all others once, as it is made. */
export type Code = Pick<
  HostOptions,
  'actions' | 'queries' | 'slices' | 'state' | 'view' | 'start' | 'context'
>
