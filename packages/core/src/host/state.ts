import { DEVELOPMENT } from '../common/development.ts'
import { inspect, MAX_DEPTH } from '../common/inspect.ts'
import { plainCopy } from '../common/plain-copy.ts'
import { Replacement } from '../common/replace.ts'
import { isObject, isPlainObject, type Dictionary } from '../common/values.ts'
import type { Origin } from '../saga/run.ts'
import { cloneState } from '../sync/clone.ts'
import { diff, type Delta } from '../sync/diff.ts'
import { tryToCross } from '../sync/wholes.ts'
import { freeze } from './freeze.ts'
import type { HostOptions } from './options.ts'

/** Among top-level keys: the state as a whole. */
export const EVERYTHING: unique symbol = /* @__PURE__ */ Symbol()

/** One commit, as add-ons hear of it. */
export interface StateChange {
  action: string
  origin: Origin
  /** Whether it started the store. Then `previous` is the first state less the updates that waited for it. */
  isFirst?: boolean
  /** The patch, or nothing if the whole state was replaced. */
  patch?: Dictionary
  /** Under `mutable`, only the top level of this is as it was. */
  previous: unknown
  state: unknown
  /** What clients could see before, what they can see now, and the delta from one to the other. */
  shownBefore: unknown
  shown: unknown
  delta: Delta
}

/** The worker's state, and what clients can see of it. A commit changes both or neither. */
export class State {
  value: unknown
  /** Never changes in place, even under `mutable`. */
  shown: unknown
  readonly #options: HostOptions
  /** No less than how deep `shown` is nested. */
  #depth = 0
  /** Under `mutable`, the top level as it was committed. An action may have changed `value` since. */
  #committed?: Dictionary

  constructor(value: unknown, options: HostOptions) {
    this.#options = options
    this.value = this.snapshot(value)
  }

  /** `check` may refuse the state that the update leads to, and `checkView` what clients would see of it. */
  commit(
    update: object,
    action: string,
    origin: Origin,
    check: (state: unknown, action: string, origin: Origin) => void,
    checkView?: (view: unknown) => void,
  ): StateChange {
    const patch = update instanceof Replacement ? undefined : (update as Dictionary)
    const state: unknown = patch
      ? { ...(this.value as object), ...patch }
      : (update as Replacement<unknown>).state
    check(state, action, origin)
    const { view, mutable } = this.#options
    const visible = view ? view(state) : state
    checkView?.(visible)

    const shownBefore = this.shown
    let shown = visible
    let delta: Delta
    try {
      if (mutable) shown = patch && !view ? this.#withCopyOf(patch, state as Dictionary) : cloneState(visible)
      delta = diff(shownBefore, shown)
      const depth = Math.max(this.#depth + delta.sunk, delta.depth)
      this.#depth = depth > MAX_DEPTH ? depthOf(shown) : depth
    } catch (error) {
      inspect(visible, `Action "${action}" put`, true, tryToCross)
      throw error
    }

    // A view may show objects that are not in the state, and a change in place would be missed there too.
    if (DEVELOPMENT && !mutable) for (const value of [state, shown]) freeze(value)
    const previous = this.#committed ?? this.value
    this.#committed = mutable && isPlainObject(state) ? { ...state } : undefined
    this.value = state
    this.shown = shown
    return { action, origin, patch, previous, state, shownBefore, shown, delta }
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
    const keys = Object.keys(next)
    // One clone for all, so that what two keys share is copied once.
    const copies = cloneState(keys.map((key) => (isKept(key) ? undefined : next[key])))
    return Object.fromEntries(keys.map((key, at) => [key, isKept(key) ? shown[key] : copies[at]]))
  }
}

/** The top-level keys that a commit changed. Under `mutable`, that includes all that it named. */
export function keysChangedBy({ patch, previous, state }: StateChange, mutable?: boolean): PropertyKey[] {
  if (!isPlainObject(previous) || !isPlainObject(state)) return [EVERYTHING]
  const differs = (key: string): boolean =>
    !Object.is(previous[key], state[key]) || key in previous !== key in state
  if (!mutable) return Object.keys(patch ?? { ...previous, ...state }).filter(differs)
  return Object.keys({ ...previous, ...state }).filter((key) => !patch || key in patch || differs(key))
}

/** Lays one state over another, one level deep. */
export function merge(under: unknown, over: unknown): unknown {
  if (over instanceof Replacement) return over.state
  return isPlainObject(under) && isPlainObject(over) ? { ...under, ...over } : (over ?? under)
}

/** Throws if the value is too deep. */
function depthOf(value: unknown): number {
  return diff(undefined, value).depth
}
