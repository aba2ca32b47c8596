import { inspect, MAX_DEPTH } from '../common/inspect.ts'
import { isReplacement } from '../common/replace.ts'
import type { Origin } from '../saga/run.ts'
import { diff, type Delta } from '../sync/diff.ts'
import { tryToCross } from '../sync/wholes.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import type { Mutability } from './mutability.ts'
import type { Code } from './options.ts'

/** One commit, as add-ons hear of it. */
export interface StateChange {
  action: string
  origin: Origin
  /** Whether it started the store. Then `previous` is the first state less the updates that waited for it. */
  isFirst?: boolean
  /** The patch, or nothing if the whole state was replaced. */
  patch?: Dictionary
  /** Where the state changes in place, only the top level of this is as it was. */
  previous: unknown
  state: unknown
  /** The provisional state before and after, if a layer makes either another than the state. */
  layered?: { previous: unknown; state: unknown }
  /** What clients could see before, what they can see now, and the delta from one to the other. */
  shownBefore: unknown
  shown: unknown
  delta: Delta
}

/**
 * Lays changes that may yet be taken back over the state that a commit leads to. It passes `finish` that state, which it
 * may amend, and the provisional one. `finish` makes the commit, or throws and changes nothing.
 */
export type Layer = (
  state: unknown,
  origin: Origin,
  finish: (state: unknown, provisional: unknown) => StateChange,
) => StateChange

/** The worker's state, and what clients can see of it. A commit changes both or neither. */
export interface State {
  value: unknown
  /** What the view and the queries read. Without a layer, it is `value`. */
  provisional: unknown
  layer?: Layer
  annex: Dictionary
  /** Never changes in place. */
  shown: unknown
  /** `checkView` may refuse what clients would see of the state that the update leads to. */
  commit(update: object, action: string, origin: Origin, checkView?: (view: unknown) => void): StateChange
}

/** `check` may refuse the state that an update leads to. */
export function createState(
  initial: unknown,
  code: Pick<Code, 'view'>,
  mutability: Mutability,
  check: (state: unknown, action: string, origin: Origin) => void,
): State {
  /** No less than how deep `shown` is nested. */
  let depth = 0
  /** The state as it was committed last. */
  let sealed = mutability.snapshot(initial)

  const current: State = {
    value: sealed,
    provisional: sealed,
    shown: undefined,
    annex: {},
    commit(update, action, origin, checkView) {
      const { view } = code
      const given = isReplacement(update) ? undefined : (update as Dictionary)
      const next = isReplacement(update) ? update.state : { ...(current.value as object), ...given }
      check(next, action, origin)

      function finish(state: unknown, provisional: unknown): StateChange {
        const { shown: shownBefore, provisional: provisionalBefore } = current
        const patch = state === next ? given : undefined
        const visible = view ? view(provisional) : provisional
        checkView?.(provisional === state ? visible : view ? view(state) : state)

        let shown: unknown
        let delta: Delta
        try {
          shown = mutability.show(visible, shownBefore, view ? undefined : patch)
          delta = diff(shownBefore, shown)
          const estimate = Math.max(depth + delta.sunk, delta.depth)
          // A walk through all of it finds the true depth, or throws.
          depth = estimate > MAX_DEPTH ? diff(undefined, shown).depth : estimate
        } catch (error) {
          inspect(visible, `Action "${action}" put`, true, tryToCross)
          throw error
        }

        const isLayered = provisional !== state || provisionalBefore !== current.value
        const layered = isLayered ? { previous: provisionalBefore, state: provisional } : undefined
        const previous = sealed
        sealed = mutability.seal(state, shown)
        current.value = state
        current.provisional = provisional
        current.shown = shown
        return { action, origin, patch, previous, state, layered, shownBefore, shown, delta }
      }
      const change = current.layer ? current.layer(next, origin, finish) : finish(next, next)
      if (origin.annex) current.annex = { ...current.annex, ...origin.annex }
      return change
    },
  }
  return current
}

/** Lays one state over another, one level deep. */
export function merge(under: unknown, over: unknown): unknown {
  if (isReplacement(over)) return over.state
  return isPlainObject(under) && isPlainObject(over) ? { ...under, ...over } : (over ?? under)
}
