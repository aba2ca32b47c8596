import type { StoreError } from '../../common/errors.ts'
import type { Problem } from '../errors.ts'
import type { Place } from '../format/places.ts'
import { addChangedUnits } from './split.ts'

/** Past this many, commits that overlap are joined even if they could have come out differently in a conflict. */
const MOST_KEPT_APART = 200
/** The same for commits that only change rows, of which each holds little that the one before does not. */
const MOST_ROW_COMMITS_KEPT_APART = 5000

export type Changes = Map<Place, { before: unknown; after: unknown }>

/** One commit to kept places, or several that will share their fate. */
export interface Commit {
  readonly number: number
  changes: Changes
  /** Whether it changes the annex. Its add-on then answers for it, and makes it again if it is lost. */
  readonly isOfAddOn: boolean
  /** What `unitsOf` gives. */
  units?: Set<string>
  /** Whether a write that is under way includes it. */
  isSent?: boolean
  /** The revision of an entry with this commit that may lie in the log, where another store could rescue it. */
  appendedIn?: string
  /** Set when it is no longer pending. */
  fate?: 'stored' | { lost: StoreError } | { joined: Commit }
}

/** The names of the units that a commit changes. That of a place is the place itself. */
export function unitsOf(commit: Commit): Set<string> {
  if (commit.units) return commit.units
  const units = new Set<string>()
  for (const [place, { before, after }] of commit.changes) addChangedUnits(units, place, before, after)
  return (commit.units = units)
}

/** The commit that stands for this one by now. */
export function successorOf(commit: Commit): Commit {
  const { fate } = commit
  return typeof fate === 'object' && 'joined' in fate ? successorOf(fate.joined) : commit
}

/** The commits that are not known to be stored, oldest first. */
export class Pending {
  #commits: Commit[] = []
  /** The number of the latest commit. */
  count = 0
  /** The number of the latest commit that a write has been tried for. */
  tried = 0
  /** For each place, the latest commit to it. */
  readonly #latest = new Map<Place, Commit>()
  /** The places whose values could not be stored. Once a commit has changed one, it is worth another try. */
  readonly #refusals = new Map<Place, { problem: Problem; tried: number; isChanged?: boolean }>()

  get commits(): readonly Commit[] {
    return this.#commits
  }

  /** Whether there are commits that no write has been tried for. */
  get isDue(): boolean {
    if (!this.#commits.length) return false
    return this.count > this.tried || [...this.#refusals.values()].some(({ isChanged }) => isChanged)
  }

  /** The problems that hold commits back. */
  get refusals(): Problem[] {
    return [...new Set([...this.#refusals.values()].map(({ problem }) => problem))]
  }

  /** Returns the commit that stands for these changes from here on. */
  record(changes: Changes, isOfAddOn = false): Commit {
    for (const place of changes.keys()) {
      const refusal = this.#refusals.get(place)
      if (refusal) refusal.isChanged = true
    }
    return this.#add({ number: ++this.count, changes, isOfAddOn })
  }

  /** Says that a try begins to store all commits so far. */
  beginTry(): void {
    this.tried = this.count
    for (const [place, { isChanged }] of this.#refusals) if (isChanged) this.#refusals.delete(place)
  }

  /** Makes the commits due again, and with `evenRefused` those that are held back too. */
  retry(evenRefused = false): void {
    this.count++
    if (evenRefused) for (const refusal of this.#refusals.values()) refusal.isChanged = true
  }

  /** Holds back the commits to these places. Returns whether that is news. */
  refuse(places: Place[], problem: Problem): boolean {
    const fresh = places.filter((place) => !this.#refusals.has(place))
    for (const place of fresh) this.#refusals.set(place, { problem, tried: this.tried })
    return fresh.length > 0
  }

  isRefused(place: Place): boolean {
    return this.#refusals.has(place)
  }

  /**
   * Those of these commits that are held back, each with the reason: they change a refused place, or one that a held
   * commit changed. A refusal does not count if its place has changed since, and it came ahead of commit `asOf`.
   */
  held(commits: readonly Commit[] = this.#commits, asOf = 0): Map<Commit, Problem> {
    const held = new Map<Commit, Problem>()
    if (!this.#refusals.size) return held
    const refusals = [...this.#refusals].filter(([, { isChanged, tried }]) => !isChanged || tried >= asOf)
    const blocked = new Map(refusals.map(([place, { problem }]) => [place, problem]))
    for (const commit of commits) {
      const places = [...commit.changes.keys()]
      const problem = places.map((place) => blocked.get(place)).find(Boolean)
      if (!problem) continue
      held.set(commit, problem)
      for (const place of places) blocked.set(place, problem)
    }
    return held
  }

  /** Gives those of these commits that a write may include and that none includes yet, for a write to include. */
  send(commits: readonly Commit[]): Commit[] {
    this.tried = this.count
    const held = this.held(commits)
    const unsent = commits.filter((commit) => !commit.isSent && !held.has(commit))
    for (const commit of unsent) commit.isSent = true
    return unsent
  }

  /** Says that no write includes any commit. They are joined anew, so that failed writes do not pile them up. */
  unsend(): void {
    if (!this.#commits.some(({ isSent }) => isSent)) return
    this.#latest.clear()
    for (const commit of this.#commits.splice(0)) {
      commit.isSent = false
      this.#add(commit)
    }
  }

  end(commits: readonly Commit[], fate: 'stored' | { lost: StoreError }): void {
    for (const commit of commits) {
      commit.fate = fate
      commit.changes = new Map()
      commit.units = undefined
    }
    this.#commits = this.#commits.filter((commit) => !commit.fate)
    this.#latest.clear()
    for (const commit of this.#commits)
      for (const place of commit.changes.keys()) this.#latest.set(place, commit)
    if (fate === 'stored') return
    // The value that was refused may be among those that are lost.
    this.#refusals.clear()
    this.retry()
  }

  #add(commit: Commit): Commit {
    const places = [...commit.changes.keys()]
    // No later commit touches these places, so moving up to that one keeps the order of each.
    let last = places.length ? undefined : this.#commits.at(-1)
    for (const place of places) {
      const other = this.#latest.get(place)
      if (other && other.number > (last?.number ?? 0)) last = other
    }
    const target = last && this.#mayJoin(last, commit) ? last : commit
    for (const place of places) this.#latest.set(place, target)
    if (target === commit) this.#commits.push(commit)
    else {
      for (const [place, { before, after }] of commit.changes)
        target.changes.set(place, { before: (target.changes.get(place) ?? { before }).before, after })
      for (const unit of unitsOf(commit)) unitsOf(target).add(unit)
      commit.changes = new Map()
      commit.units = undefined
      commit.fate = { joined: target }
    }
    return target
  }

  /** Two commits that change the same units are lost together, so they may as well be one. */
  #mayJoin(earlier: Commit, later: Commit): boolean {
    if (earlier.isSent || earlier.appendedIn || later.appendedIn) return false
    if (earlier.isOfAddOn !== later.isOfAddOn) return false
    const [ours, theirs] = [unitsOf(earlier), [...unitsOf(later)]]
    const places = [...later.changes.keys()]
    const isAlike =
      earlier.changes.size === places.length &&
      places.every((place) => earlier.changes.has(place)) &&
      ours.size === theirs.length &&
      theirs.every((unit) => ours.has(unit))
    const changesOnlyRows = theirs.length > 0 && !places.some((place) => theirs.includes(place))
    return (
      isAlike || this.#commits.length >= (changesOnlyRows ? MOST_ROW_COMMITS_KEPT_APART : MOST_KEPT_APART)
    )
  }
}
