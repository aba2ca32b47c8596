import { storeError } from '../common/errors.ts'
import { isReplacement } from '../common/replace.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Path } from '../values/paths.ts'
import type { Change } from './mirror.ts'
import { copyPlace } from './places.ts'

/** A place that a later call of the page has set, and the state that the prediction lay over until then. */
interface Ceded {
  path: Path
  before: unknown
}

/** The pending change of one predicted dispatch. */
export class Prediction implements Change {
  readonly action = '@prediction'
  readonly #name: string
  readonly #predict: (state: unknown) => unknown
  readonly #report: (error: unknown) => void
  /** By the JSON of the path, oldest first. */
  #ceded?: Map<string, Ceded>
  #hasFailed = false

  constructor(name: string, predict: (state: unknown) => unknown, report: (error: unknown) => void) {
    this.#name = name
    this.#predict = predict
    this.#report = report
  }

  apply(state: unknown, unshared: Set<object>): unknown {
    // The user's function may keep what it sees, as a memoised selector does, so none of that may change later.
    unshared.clear()
    try {
      return this.#run(state)
    } catch (error) {
      // This may be the middle of a render, where `onError` must not run.
      if (!this.#hasFailed) queueMicrotask(() => this.#report(error))
      this.#hasFailed = true
      return undefined
    }
  }

  /** What it would make of a state that may never be shown. So a failure there is not reported. */
  tryOn(state: unknown): unknown {
    try {
      return this.#run(state)
    } catch {
      return state
    }
  }

  /** From now on it comes ahead of whatever set these places: it reads them as they are in `before`, and sets none. */
  cede(paths: readonly Path[], before: unknown): void {
    for (const path of paths) {
      const key = JSON.stringify(path)
      if (!(this.#ceded ??= new Map()).has(key)) this.#ceded.set(key, { path, before })
    }
  }

  #run(state: unknown): unknown {
    if (!this.#ceded) return this.#patched(state)
    const ceded = [...this.#ceded.values()]
    const earlier = ceded.reduceRight((next, { path, before }) => copyPlace(before, next, path), state)
    return ceded.reduce((next, { path }) => copyPlace(state, next, path), this.#patched(earlier))
  }

  #patched(state: unknown): unknown {
    const patch = this.#predict(state)
    if (patch === undefined || patch === null || patch === false) return state
    if (isReplacement(patch)) return patch.state
    if (isPlainObject(patch) && !(Symbol.iterator in patch)) return { ...(state as object), ...patch }
    throw storeError(
      'BAD_RESULT',
      `The prediction of "${this.#name}" gave no patch. Return a plain object at once, or nothing.`,
    )
  }
}
