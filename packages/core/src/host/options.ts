import type { Dictionary } from '../common/values.ts'
import type { Endpoint } from '../protocol/endpoint.ts'
import type { ActionFunction } from '../saga/action.ts'
import type { Scope } from '../saga/run.ts'
import type { Host } from './host.ts'

/* The options as the host sees them. `types.ts` has the forms from which users' types are inferred. */

export type Functions = Record<string, ActionFunction>
export type FunctionsOrFactory = Functions | ((handle: unknown) => Functions)

export interface SliceOptions {
  state: unknown
  actions?: FunctionsOrFactory
  queries?: FunctionsOrFactory
  scope: (key: string) => Scope
}

/** One store's connection to its storage. */
export interface Storage {
  /** The stored state, if there is any. A rejection fails the start. */
  loaded: Promise<Dictionary | undefined>
  /** Resolves when all commits so far are stored. */
  saved(): Promise<void>
  /** Finishes the writes, and lets go of the storage. Never rejects. */
  close(): Promise<void>
}

/** What the `persist` option takes: the result of `indexedDb()`. */
export interface Persistence {
  readonly '~persistence': (host: never) => unknown
}

export interface HostOptions {
  actions: FunctionsOrFactory
  state?: unknown
  view?: (state: unknown) => unknown
  queries?: FunctionsOrFactory
  slices?: Record<string, SliceOptions>
  context?: Dictionary
  start?: ActionFunction
  persist?: { '~persistence': (host: Host) => Storage }
  mutable?: boolean
  endpoint?: Endpoint
  /** Lets a definition that wraps another store adapt each host before it starts. */
  adapt?: (host: Host) => void
}

/** A store's description, which any number of hosts can run. */
export class Definition {
  readonly options: HostOptions

  constructor(options: HostOptions) {
    this.options = options
  }
}

/** The options for one host: a definition's own or a bare map of actions, overridden by `overrides`. */
export function optionsOf(definition: unknown, overrides: object = {}): HostOptions {
  if (Object(definition) !== definition)
    throw new TypeError('A store needs a map of actions, or a definition.')
  const own = definition instanceof Definition ? definition.options : { actions: definition as Functions }
  return {
    ...own,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  }
}
