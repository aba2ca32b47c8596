import { replace, Replacement } from '../common/replace.ts'
import { isPlainObject, type Dictionary } from '../common/values.ts'
import type { Run } from '../saga/run.ts'

/**
 * Under `mutable`, an action may wait, change the state that it was given, and return that. Each commit made meanwhile
 * has put a new object in that one's place, so committing all of its keys would undo them.
 */
export class OldStates {
  /** For each state or slice that has been superseded, its keys as they were then, and the number of that commit. */
  readonly #left = new WeakMap<object, { keys: Dictionary; commit: number }>()
  /** How many commits came before each run, and what it has committed in patches of its own. */
  readonly #runs = new WeakMap<Run, { commitsBefore: number; patch: Dictionary }>()
  #commits = 0
  readonly #sliceKeys: string[]

  constructor(sliceKeys: string[]) {
    this.#sliceKeys = sliceKeys
  }

  noteRun(run: Run): void {
    this.#runs.set(run, { commitsBefore: this.#commits, patch: {} })
  }

  noteCommit(old: unknown, present: unknown): void {
    if (!isPlainObject(old)) return
    const slices = this.#sliceKeys.filter((key) => old[key] !== Object(present)[key]).map((key) => old[key])
    const commit = ++this.#commits
    for (const part of [old, ...slices])
      if (isPlainObject(part)) this.#left.set(part, { keys: { ...part }, commit })
  }

  /** If a result is an old state, gives one that has only what the run did to it. */
  rebase(result: unknown, run: Run): unknown {
    const given: unknown = result instanceof Replacement ? result.state : result
    const present = run.state
    if (given === present || !isPlainObject(given) || !isPlainObject(present)) return result
    const left = this.#left.get(given)
    const { commitsBefore = 0, patch = {} } = this.#runs.get(run) ?? {}
    // A state from before the run began is one that the program has kept, and means to restore.
    if (!left || left.commit <= commitsBefore) {
      this.#runs.set(run, { commitsBefore, patch: { ...patch, ...given } })
      return result
    }
    const isOthers = (key: string): boolean =>
      Object.is(given[key], left.keys[key]) && !(key in patch && Object.is(patch[key], present[key]))
    const state = Object.fromEntries(
      Object.keys({ ...present, ...given })
        .map((key) => [key, isOthers(key) ? present : given] as const)
        .filter(([key, source]) => Object.hasOwn(source, key))
        .map(([key, source]) => [key, source[key]]),
    )
    left.keys = { ...given }
    return given === result ? state : replace(state)
  }
}
