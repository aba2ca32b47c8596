import { DEVELOPMENT } from '../common/development.ts'
import { inspect, MAX_DEPTH } from '../common/inspect.ts'
import { Replacement } from '../common/replace.ts'
import type { Origin } from '../saga/run.ts'
import { cloneState } from '../sync/clone.ts'
import { diff, type Delta } from '../sync/diff.ts'
import { tryToCross } from '../sync/wholes.ts'
import { copy } from '../values/copy.ts'
import { isObject, isPlainObject, type Dictionary } from '../values/kinds.ts'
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
export interface State {
  value: unknown
  /** Never changes in place, even under `mutable`. */
  shown: unknown
  /** `checkView` may refuse what clients would see of the state that the update leads to. */
  commit(update: object, action: string, origin: Origin, checkView?: (view: unknown) => void): StateChange
  /** A value that later actions cannot change. */
  snapshot: (value: unknown) => unknown
}

/** `check` may refuse the state that an update leads to. */
export function createState(
  initial: unknown,
  options: HostOptions,
  check: (state: unknown, action: string, origin: Origin) => void,
): State {
  const { mutable } = options
  const snapshot = (value: unknown): unknown => (mutable ? copy(value) : value)
  /** No less than how deep `shown` is nested. */
  let depth = 0
  /** Under `mutable`, the top level as it was committed. An action may have changed `value` since. */
  let committed: Dictionary | undefined

  const current: State = {
    value: snapshot(initial),
    shown: undefined,
    snapshot,
    commit(update, action, origin, checkView) {
      const { view } = options
      const { value, shown: shownBefore } = current
      const patch = update instanceof Replacement ? undefined : (update as Dictionary)
      const state: unknown = patch
        ? { ...(value as object), ...patch }
        : (update as Replacement<unknown>).state
      check(state, action, origin)
      const visible = view ? view(state) : state
      checkView?.(visible)

      let shown = visible
      let delta: Delta
      try {
        if (mutable)
          shown =
            patch && !view ? copyAfter(patch, state as Dictionary, Object(shownBefore)) : cloneState(visible)
        delta = diff(shownBefore, shown)
        const estimate = Math.max(depth + delta.sunk, delta.depth)
        // A walk through all of it finds the true depth, or throws.
        depth = estimate > MAX_DEPTH ? diff(undefined, shown).depth : estimate
      } catch (error) {
        inspect(visible, `Action "${action}" put`, true, tryToCross)
        throw error
      }

      // A view may show objects that are not in the state, and a change in place would be missed there too.
      if (DEVELOPMENT && !mutable) for (const part of [state, shown]) freeze(part)
      const previous = committed ?? value
      committed = mutable && isPlainObject(state) ? { ...state } : undefined
      current.value = state
      current.shown = shown
      return { action, origin, patch, previous, state, shownBefore, shown, delta }
    },
  }
  return current
}

/** A copy of `next` that takes from `shown` the keys that neither the patch names nor an action has set in place. */
function copyAfter(patch: Dictionary, next: Dictionary, shown: Dictionary): Dictionary {
  const isKept = (key: string): boolean =>
    !Object.hasOwn(patch, key) &&
    Object.hasOwn(shown, key) &&
    (isObject(next[key]) || Object.is(next[key], shown[key]))
  const keys = Object.keys(next)
  // One clone for all, so that what two keys share is copied once.
  const copies = cloneState(keys.map((key) => (isKept(key) ? undefined : next[key])))
  return Object.fromEntries(keys.map((key, at) => [key, isKept(key) ? shown[key] : copies[at]]))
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
