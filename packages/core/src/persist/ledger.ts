import type { StoreError } from '../common/errors.ts'
import { isEqual } from './edits/describe.ts'
import type { Place, Values } from './places.ts'

/** Past this many, commits that overlap are merged even if they could have come out differently in a conflict. */
const MOST_KEPT_APART = 200

export type Changes = Map<Place, { before: unknown; after: unknown }>

/** One commit to stored places, or several that will share their fate. */
export interface Commit {
  readonly number: number
  readonly changes: Changes
  /** Whether a write that is under way includes it. */
  isSent?: boolean
  /** Set when it has left the ledger. */
  fate?: 'stored' | { lost: StoreError } | { mergedInto: Commit }
}

/** What becomes of the pending commits, given what other stores have written. */
export interface Verdict {
  /** The places that were in conflict. */
  contested: Place[]
  lost: Commit[]
  /** The values that the store's memory must take. */
  updates: Values
}

interface Waiter {
  upTo: number
  resolve(): void
  reject(error: StoreError): void
}

/** The commits that are not known to be stored, oldest first, and those who wait for them. */
export class Ledger {
  #pending: Commit[] = []
  #count = 0
  /** The number of the last commit that a write has been tried for. */
  #tried = 0
  /** For each place, the latest commit to it. */
  readonly #latest = new Map<Place, Commit>()
  /** For each dispatch, its commits that `wait` has yet to answer for. */
  readonly #byAuthor = new WeakMap<object, Set<Commit>>()
  readonly #waiters = new Set<Waiter>()

  get pending(): readonly Commit[] {
    return this.#pending
  }

  /** Whether there are commits that no write has been tried for. */
  get isDue(): boolean {
    return this.#count > this.#tried && this.#pending.length > 0
  }

  /** Says that an attempt begins to store all commits so far. */
  noteAttempt(): void {
    this.#tried = this.#count
  }

  /** Makes the pending commits due again. */
  retry(): void {
    this.#count++
  }

  record(changes: Changes, authors: Iterable<object> = []): void {
    const commit = this.#add({ number: ++this.#count, changes })
    for (const author of authors) {
      const earlier = [...(this.#byAuthor.get(author) ?? [])].map(successorOf)
      this.#byAuthor.set(author, new Set([...earlier.filter(({ fate }) => fate !== 'stored'), commit]))
    }
  }

  /** Gives the commits that no write includes yet, for a write to include. */
  send(): Commit[] {
    this.noteAttempt()
    const unsent = this.#pending.filter(({ isSent }) => !isSent)
    for (const commit of unsent) commit.isSent = true
    return unsent
  }

  /** Call this when no write is under way. */
  unsend(): void {
    for (const commit of this.#pending) commit.isSent = false
  }

  confirm(commits: readonly Commit[]): void {
    this.#remove(commits, 'stored')
  }

  lose(commits: readonly Commit[], error: StoreError): void {
    this.#remove(commits, { lost: error })
  }

  /** Ends the latest attempt. Its commits stay for a later one, merged so that failures do not pile them up. */
  fail(error: StoreError): void {
    for (const waiter of this.#waiters) {
      if (waiter.upTo <= this.#tried && this.#waiters.delete(waiter)) waiter.reject(error)
    }
    this.unsend()
    this.#latest.clear()
    for (const commit of this.#pending.splice(0)) this.#add(commit)
  }

  /**
   * Waits until all commits so far are stored or lost. Throws if one of the author's own was lost, or, for one who
   * has made none or `watchesAll`, if any was.
   */
  async wait(author?: object, watchesAll = false): Promise<void> {
    const own = author && this.#byAuthor.get(author)
    const watched = [...(own ?? []), ...(own && !watchesAll ? [] : this.#pending)]
    if (this.#pending.length)
      await new Promise<void>((resolve, reject) => this.#waiters.add({ upTo: this.#count, resolve, reject }))
    for (const { fate } of watched.map(successorOf)) {
      if (typeof fate !== 'object' || !('lost' in fate)) continue
      if (author)
        this.#byAuthor.set(author, new Set([...(this.#byAuthor.get(author) ?? [])].filter(isPending)))
      throw fate.lost
    }
  }

  /**
   * A commit is lost if it changes a place that others changed first, to another value, or a place that a lost
   * commit changed. `yielding` are those of `theirs` that others only gave an initial value.
   */
  judge(theirs: Values, yielding: ReadonlySet<Place>): Verdict {
    const verdict: Verdict = { contested: [], lost: [], updates: new Map(theirs) }
    const { contested, lost, updates } = verdict
    const tainted = new Set<Place>()
    for (const commit of this.#pending) {
      // Writing an equal value is no change, and must not undo what others have written there.
      for (const [place, { before, after }] of commit.changes)
        if (isEqual(before, after)) commit.changes.delete(place)
      const changes = [...commit.changes]
      const clashes = changes.filter(([place, { before, after }]) => {
        if (tainted.has(place) || !updates.has(place) || yielding.has(place)) return false
        return !isEqual(after, theirs.get(place)) && !isEqual(before, theirs.get(place))
      })
      contested.push(...clashes.map(([place]) => place))
      const isLost = clashes.length > 0 || changes.some(([place]) => tainted.has(place))
      if (isLost) lost.push(commit)
      for (const [place, { before }] of changes) {
        if (!isLost) updates.delete(place)
        else if (!updates.has(place)) updates.set(place, before)
        if (isLost) tainted.add(place)
      }
    }
    return verdict
  }

  /** Returns the commit that stands for this one from here on. */
  #add(commit: Commit): Commit {
    const places = [...commit.changes.keys()]
    // No later commit touches these places, so moving up to that one keeps the order of each.
    let last = places.length ? undefined : this.#pending.at(-1)
    for (const place of places) {
      const other = this.#latest.get(place)
      if (other && other.number > (last?.number ?? 0)) last = other
    }
    const isAlike = last?.changes.size === places.length && places.every((place) => last.changes.has(place))
    const mayMerge = !commit.isSent && (isAlike || this.#pending.length >= MOST_KEPT_APART)
    const target = last && !last.isSent && mayMerge ? last : commit

    for (const place of places) this.#latest.set(place, target)
    if (target === commit) this.#pending.push(commit)
    else {
      for (const [place, { before, after }] of commit.changes)
        target.changes.set(place, { before: (target.changes.get(place) ?? { before }).before, after })
      commit.changes.clear()
      commit.fate = { mergedInto: target }
    }
    return target
  }

  #remove(commits: readonly Commit[], fate: Commit['fate']): void {
    for (const commit of commits) {
      commit.fate = fate
      commit.changes.clear()
    }
    this.#pending = this.#pending.filter(isPending)
    this.#latest.clear()
    for (const commit of this.#pending)
      for (const place of commit.changes.keys()) this.#latest.set(place, commit)
    for (const waiter of this.#waiters) {
      if (waiter.upTo >= this.#pending[0]?.number) break
      this.#waiters.delete(waiter)
      waiter.resolve()
    }
  }
}

function successorOf(commit: Commit): Commit {
  const { fate } = commit
  return typeof fate === 'object' && 'mergedInto' in fate ? successorOf(fate.mergedInto) : commit
}

const isPending = (commit: Commit): boolean => !successorOf(commit).fate

/** The values that these commits leave in their places. */
export const valuesOf = (commits: readonly Commit[]): Values =>
  new Map(commits.flatMap(({ changes }) => [...changes].map(([place, { after }]) => [place, after] as const)))
