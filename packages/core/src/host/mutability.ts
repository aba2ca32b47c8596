import { DEVELOPMENT } from '../common/development.ts'
import { ignore } from '../common/functions.ts'
import type { Run } from '../saga/run.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { explainFrozen, freeze } from './freeze.ts'

/** Among top-level keys: the state as a whole. */
export const EVERYTHING: unique symbol = /* @__PURE__ */ Symbol()

/** All that depends on whether actions may change the state in place. A host is given one of two when it is made. */
export interface Mutability {
  /** If so, the identity of an object says nothing of what it holds. */
  readonly changesInPlace: boolean
  /** A value that later actions cannot change. */
  snapshot: <Value>(value: Value) => Value
  /**
   * What clients are to see of a value. It never changes in place. `patch`, if given, is all that has been committed
   * since they were shown `before`.
   */
  show(value: unknown, before?: unknown, patch?: Dictionary): unknown
  /** Hears that a state is committed. Gives what the next commit is to have as its `previous`. */
  seal(state: unknown, shown: unknown): unknown
  /** The top-level keys that a commit may have changed. */
  changedKeys: (change: { patch?: Dictionary; previous: unknown; state: unknown }) => PropertyKey[]
  /** Hears of a run just before its action is called. */
  noteRun(run: Run): void
  /** Hears that a commit is about to be made, while these runs are under way. */
  noteCommit(runs: Set<Run>): void
  /** Passes what a run has put or returned on to `commit`. */
  commitResult(result: unknown, run: Run, commit: (result: unknown, run: Run) => void): void
  /** Gives a better error for one that a change in place caused, and otherwise the same. */
  explain: (error: unknown, action: string) => unknown
  /** Hears that the store has stopped. */
  close(): void
}

/** Actions return changed copies. Development builds hold them to that. */
export const immutable: Mutability = {
  changesInPlace: false,
  snapshot: (value) => value,
  show: (value) => value,
  seal(state, shown) {
    // A view may show objects that are not in the state, and a change in place would be missed there too.
    if (DEVELOPMENT) for (const part of [state, shown]) freeze(part)
    return state
  },
  changedKeys({ patch, previous, state }) {
    if (!isPlainObject(previous) || !isPlainObject(state)) return [EVERYTHING]
    return Object.keys(patch ?? { ...previous, ...state }).filter((key) => differAt(key, previous, state))
  },
  noteRun: ignore,
  noteCommit: ignore,
  commitResult: (result, run, commit) => commit(result, run),
  explain: (error, action) => (DEVELOPMENT ? explainFrozen(error, action) : error),
  close: ignore,
}

export const differAt = (key: string, one: Dictionary, other: Dictionary): boolean =>
  !Object.is(one[key], other[key]) || key in one !== key in other
