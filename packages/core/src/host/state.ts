import { storeError } from '../common/errors.ts'
import { inspect, MAX_DEPTH } from '../common/inspect.ts'
import { replace, Replacement } from '../common/replace.ts'
import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import type { Origin, Scope } from '../saga/run.ts'
import { diff, type Delta } from '../sync/diff.ts'
import { developmentFreezer, type Freezer } from './freeze.ts'
import type { HostOptions } from './options.ts'
import { plainCopy } from './plain-copy.ts'

/** Among top-level keys: the state as a whole. */
export const EVERYTHING: unique symbol = /* @__PURE__ */ Symbol()

export interface StateChange {
  action: string
  origin: Origin
  /** The patch, or nothing if the whole state was replaced. */
  patch?: Dictionary
  previous: unknown
  /** What pages could see before, and the delta from that to what they can see now. */
  before: unknown
  delta: Delta
}

/** The whole state, as an action outside any slice sees it. */
export const rootScope: Scope = {
  read: (state) => state,
  write(_state, result, action) {
    if (result === undefined || result === null || result === false) return undefined
    if (isPlainObject(result) || result instanceof Replacement) return result
    const kind = (Object(result) as object).constructor?.name
    throw storeError(
      'BAD_RESULT',
      `Action "${action}" gave a patch of type ${kind}. Give a plain object, or nothing.`,
    )
  },
}

/** The worker's state, and what pages can see of it. A commit changes both or neither. */
export class State {
  value: unknown
  /** Never changes in place, even under `mutable`. */
  shown: unknown
  readonly listeners = new Set<(change: StateChange) => void>()
  readonly freezer?: Freezer
  readonly #options: HostOptions
  /** No less than how deep `shown` is nested. */
  #depth = 0
  /** Under `mutable`, the top level as it was committed. An action may have changed `value` since. */
  #committed?: Dictionary

  constructor(value: unknown, options: HostOptions) {
    this.#options = options
    this.value = this.snapshot(value)
    if (!options.mutable) this.freezer = developmentFreezer()
  }

  /** Makes the first commit, as a change from the state that a page already has. */
  open(value: unknown, pageState: unknown): StateChange {
    this.shown = pageState
    return this.commit(replace(value), '@init')
  }

  /** `assertAllowed` may refuse the commit, once it is known what pages would see. */
  commit(
    update: unknown,
    action: string,
    origin: Origin = {},
    assertAllowed?: (view: unknown) => void,
  ): StateChange {
    const patch = update instanceof Replacement ? undefined : (update as Dictionary)
    const next: unknown = patch
      ? { ...(this.value as object), ...patch }
      : (update as Replacement<unknown>).state
    const { view, mutable } = this.#options
    const before = this.shown
    const visible = view ? view(next) : next
    assertAllowed?.(visible)

    let shown = visible
    let delta: Delta
    try {
      if (mutable)
        shown = patch && !view ? this.#withCopyOf(patch, next as Dictionary) : structuredClone(visible)
      delta = diff(before, shown)
      const depth = Math.max(this.#depth + delta.sunk, delta.depth)
      this.#depth = depth > MAX_DEPTH ? depthOf(shown) : depth
    } catch (error) {
      inspect(visible, `Action "${action}" put`, true)
      throw error
    }

    this.freezer?.freeze(next)
    const change = { action, origin, patch, previous: this.#committed ?? this.value, before, delta }
    this.#committed = mutable && isPlainObject(next) ? { ...next } : undefined
    this.value = next
    this.shown = shown
    for (const listener of this.listeners) listener(change)
    return change
  }

  /** The top-level keys that the latest commit changed. Under `mutable`, that includes all that it named. */
  keysChangedBy({ patch, previous }: StateChange): PropertyKey[] {
    const { value } = this
    if (!isPlainObject(previous) || !isPlainObject(value)) return [EVERYTHING]
    const differs = (key: string): boolean =>
      !Object.is(previous[key], value[key]) || key in previous !== key in value
    if (!this.#options.mutable) return Object.keys(patch ?? { ...previous, ...value }).filter(differs)
    return Object.keys({ ...previous, ...value }).filter((key) => !patch || key in patch || differs(key))
  }

  /** A value that later actions cannot change. */
  snapshot(value: unknown): unknown {
    return this.#options.mutable ? plainCopy(value) : value
  }

  /** Copies the patch's keys, and any that an action has added in place, in the order that `next` has them. */
  #withCopyOf(patch: Dictionary, next: Dictionary): Dictionary {
    const shown = Object(this.shown) as Dictionary
    const isKept = (key: string): boolean =>
      !Object.hasOwn(patch, key) &&
      Object.hasOwn(shown, key) &&
      (isObject(next[key]) || Object.is(next[key], shown[key]))
    return Object.fromEntries(
      Object.keys(next).map((key) => [key, isKept(key) ? shown[key] : structuredClone(next[key])]),
    )
  }
}

/** Throws if the value is too deep. */
function depthOf(value: unknown): number {
  return diff(undefined, value).depth
}
