import { cloneState } from '../sync/clone.ts'
import { copy } from '../values/copy.ts'
import { isObject, isPlainObject, type Dictionary } from '../values/kinds.ts'
import { differAt, EVERYTHING, type Mutability } from './mutability.ts'
import { commitResult, noteCommit, noteRun } from './old-states.ts'
import { mutableStores } from './running-query.ts'

/** The option `mutable`: actions may change the state in place, so all that leaves the host is a copy. */
export function mutable(): Mutability {
  const mutability: Mutability = {
    changesInPlace: true,
    snapshot: copy,
    show: (value, before, patch) =>
      patch ? cloneChanged(value as Dictionary, Object(before), patch) : cloneState(value),
    seal: (state) => (isPlainObject(state) ? { ...state } : state),
    changedKeys({ patch, previous, state }) {
      if (!isPlainObject(previous) || !isPlainObject(state)) return [EVERYTHING]
      const keys = Object.keys({ ...previous, ...state })
      return patch ? keys.filter((key) => key in patch || differAt(key, previous, state)) : keys
    },
    noteRun,
    noteCommit,
    commitResult,
    explain: (error) => error,
    close: () => void mutableStores.delete(mutability),
  }
  mutableStores.add(mutability)
  return mutability
}

/** A clone of `state` that takes from `before` the keys that neither the patch names nor an action has set in place. */
function cloneChanged(state: Dictionary, before: Dictionary, patch: Dictionary): Dictionary {
  const isKept = (key: string): boolean =>
    !Object.hasOwn(patch, key) &&
    Object.hasOwn(before, key) &&
    (isObject(state[key]) || Object.is(state[key], before[key]))
  const keys = Object.keys(state)
  // One clone for all, so that what two keys share is copied once.
  const copies = cloneState(keys.map((key) => (isKept(key) ? undefined : state[key])))
  return Object.fromEntries(keys.map((key, at) => [key, isKept(key) ? before[key] : copies[at]]))
}
