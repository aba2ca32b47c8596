import type { StoreError } from '../../common/errors.ts'
import type { Problem } from '../errors.ts'
import { successorOf, type Commit, type Pending } from './pending.ts'

interface Waiter {
  /** It waits for the commits up to this number. */
  upTo: number
  /** It fails if one of these is not stored. */
  watched: Commit[]
  dispatch?: object
  resolve(): void
  reject(error: StoreError): void
}

const lossOf = (commit: Commit): StoreError | undefined => {
  const { fate } = successorOf(commit)
  return typeof fate === 'object' && 'lost' in fate ? fate.lost : undefined
}

const isPending = (commit: Commit): boolean => !commit.fate

/** The calls of `saved()` that wait for pending commits, and what each has to answer for. */
export class Waiters {
  readonly #pending: Pending
  readonly #errorOf: (problem: Problem) => StoreError
  readonly #waiters = new Set<Waiter>()
  /** For each dispatch, its pending commits, and the first that it has lost and has yet to hear of. */
  readonly #byDispatch = new WeakMap<object, Commit[]>()

  constructor(pending: Pending, errorOf: (problem: Problem) => StoreError) {
    this.#pending = pending
    this.#errorOf = errorOf
  }

  /** Notes that a dispatch has made a commit. */
  credit(dispatch: object, commit: Commit): void {
    const own = this.#commitsOf(dispatch)
    const lost = own.find(lossOf)
    this.#byDispatch.set(dispatch, [...new Set([...(lost ? [lost] : []), ...own.filter(isPending), commit])])
  }

  /** Whether a dispatch has made a commit. */
  knows(dispatch: object): boolean {
    return this.#byDispatch.has(dispatch)
  }

  /**
   * Waits until all commits so far are stored, lost or held back. Throws if one of the dispatch's own is not stored,
   * or, for one that has made none or `watchesAll`, if any is not.
   */
  wait(dispatch?: object, watchesAll = false): Promise<void> {
    const pending = this.#pending
    const own = dispatch && this.knows(dispatch) ? this.#commitsOf(dispatch) : undefined
    const others = own && !watchesAll ? [] : pending.commits.filter(({ isOfAddOn }) => !isOfAddOn)
    const watched = [...(own ?? []), ...others]
    const held = pending.held()
    if (watched.some((commit) => held.has(commit))) pending.retry(true)
    return new Promise((resolve, reject) => {
      this.#waiters.add({ upTo: pending.count, watched, dispatch, resolve, reject })
      this.release()
    })
  }

  /** Answers those that have nothing left to wait for. */
  release(): void {
    const { commits } = this.#pending
    for (const waiter of this.#waiters) {
      const held = this.#pending.held(commits, waiter.upTo)
      const next = commits.find((commit) => !held.has(commit))?.number ?? Infinity
      if (waiter.upTo >= next) break
      this.#waiters.delete(waiter)
      const { watched, dispatch } = waiter
      const loss = watched.map(lossOf).find(Boolean)
      const refusal = watched.map((commit) => held.get(successorOf(commit))).find(Boolean)
      if (loss && dispatch) this.#byDispatch.set(dispatch, this.#commitsOf(dispatch).filter(isPending))
      if (loss) waiter.reject(loss)
      else if (refusal) waiter.reject(this.#errorOf(refusal))
      else waiter.resolve()
    }
  }

  /** Fails those that waited for the latest try. */
  fail(problem: Problem): void {
    let error: StoreError | undefined
    for (const waiter of this.#waiters) {
      if (waiter.upTo <= this.#pending.tried && this.#waiters.delete(waiter))
        waiter.reject((error ??= this.#errorOf(problem)))
    }
  }

  #commitsOf(dispatch: object): Commit[] {
    return this.#byDispatch.get(dispatch)?.map(successorOf) ?? []
  }
}
