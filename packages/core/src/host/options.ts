import { isFunction } from '../common/functions.ts'
import type { ActionFunction } from '../saga/action.ts'
import type { Scope } from '../saga/run.ts'
import type { Dictionary } from '../values/kinds.ts'

/* The options as the host sees them. `types.ts` has the forms from which users' types are inferred. */

export type Functions = Record<string, ActionFunction>
export type FunctionsOrFactory = Functions | ((handle: unknown) => Functions)

export interface SliceOptions {
  state: unknown
  actions?: FunctionsOrFactory
  queries?: FunctionsOrFactory
  scope: (key: string) => Scope
}

/** The value of any option that brings an add-on. The host installs each that it finds. */
export interface AddOnOption {
  /**
   * Its parameter is the host's seam, whose type is no part of the public API. It must do nothing outside the host,
   * since another add-on may yet refuse the options.
   */
  readonly '~addOn': (host: never) => unknown
  /** @internal Hot swap reloads the page when these change. */
  readonly settings?: object
  /** @internal Why a store with this add-on can take no hot swap at all. */
  readonly obstacleToSwap?: string
}

/** What the `persist` option takes: the result of `indexedDb()`. */
export interface Persistence extends AddOnOption {
  readonly '~option': 'persist'
}

export interface HostOptions {
  actions: FunctionsOrFactory
  state?: unknown
  view?: (state: unknown) => unknown
  queries?: FunctionsOrFactory
  slices?: Record<string, SliceOptions>
  context?: Dictionary
  start?: ActionFunction
  mutable?: boolean
  /** Whether another store owns the state, which this one only follows. */
  isFollower?: boolean
}

/** The options that may change while a store runs. The host and its add-ons read all others once, as it is made. */
export type Code = Pick<
  HostOptions,
  'actions' | 'queries' | 'slices' | 'state' | 'view' | 'start' | 'context'
>

/** The add-ons among the options, by the option's name, so that the order in which they were written does not count. */
export function addOnsIn(options: HostOptions): AddOnOption[] {
  return Object.entries(options)
    .filter(([, value]) => isFunction((value as Partial<AddOnOption> | undefined)?.['~addOn']))
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, value]) => value as AddOnOption)
}
