import type { StoreError } from '../../common/errors.ts'
import { EVERYTHING, immutable } from '../../host/mutability.ts'
import type { Seam } from '../../host/seam.ts'
import type { StateChange } from '../../host/state.ts'
import type { Origin } from '../../saga/run.ts'
import { conflict, storageError, type Problem } from '../errors.ts'
import type { Image, Wanted } from '../format/image.ts'
import { randomId } from '../format/layout.ts'
import {
  ABSENT,
  isInAnnex,
  keyOf,
  pathOf,
  valueIn,
  withValues,
  type Place,
  type Values,
} from '../format/places.ts'
import type { Settings } from '../settings.ts'
import { KeptState } from './kept-state.ts'
import { Pending, type Commit } from './pending.ts'
import { rebase, type Rebase } from './rebase.ts'
import { unsavedValues } from './unsaved.ts'
import { Waiters } from './waiters.ts'

/** What taking in other stores' writes will do. */
export interface CatchUp extends Rebase {
  /** The places that the others changed. */
  theirs: Values
  /** The commits that another store has stored for this one. */
  rescued: Commit[]
}

/** How a store's state differs from what is stored: by its pending commits, and by initial values. */
export class Commits {
  readonly kept: KeptState
  readonly waiters: Waiters
  /** What this store's entries are signed with, if others may rescue them. */
  readonly storeId?: string
  readonly #pending = new Pending()
  readonly #host: Seam
  readonly #settings: Settings
  /** Initial values wait for a commit to go along with, so that merely opening a store makes no other stale. */
  #initial: Values = new Map()
  /** Commits that are not recorded yet. Under `mutable` with a `view` that takes a copy, so it is put off until needed. */
  #unrecorded?: { keys: Set<PropertyKey>; dispatches: Set<object> }
  /** The `'@storage'` commit that is being made, and what to do if the store accepts it. */
  #own?: { origin: Origin; accept(): void }

  constructor(host: Seam, settings: Settings) {
    this.#host = host
    this.#settings = settings
    this.kept = new KeptState(host, settings.keys)
    this.waiters = new Waiters(this.#pending, (problem) => this.errorOf(problem))
    if (settings.follow) this.storeId = randomId()
  }

  get pending(): Pending {
    this.#record()
    return this.#pending
  }

  /** Whether there are commits that no write has been tried for. */
  get areDue(): boolean {
    return !!this.#unrecorded || this.#pending.isDue
  }

  /** Whether there are commits that a write could store. */
  get areWaiting(): boolean {
    return !!this.#unrecorded || this.#pending.commits.length > this.#pending.held().size
  }

  /** `dispatch` stands for the one that made the commit, with the actions that it called. */
  hear(change: StateChange, dispatch: object): void {
    const { kept } = this
    if (change.isFirst) {
      kept.note(undefined, change.previous)
      this.#initial = new Map(kept.values)
      if (change.previous === change.state) return
    }
    const changed = this.#keysChangedBy(change)
    const keys = changed[0] === EVERYTHING ? undefined : (changed as string[])
    if (change.origin === this.#own?.origin) {
      kept.note(keys)
      this.#own.accept()
    } else if (!keys || kept.places.in(keys).length) {
      this.#unrecorded ??= { keys: new Set(), dispatches: new Set() }
      for (const key of changed) this.#unrecorded.keys.add(key)
      this.#unrecorded.dispatches.add(dispatch)
      if (!this.#host.changesInPlace || !this.#host.options.view) this.#record()
    }
  }

  /** Makes the initial values that the image lacks due, unless they will go along with a commit. */
  includeInitial(image: Image): void {
    if (!this.areWaiting && this.#unstoredInitial(image).size) this.#pending.record(new Map())
  }

  /** Makes all of the kept state pending, as nothing of it is stored. */
  includeAll(): void {
    this.pending.record(
      new Map([...this.kept.values].map(([place, after]) => [place, { before: ABSENT, after }])),
    )
  }

  /** A write of the commits that none includes yet. After a `catchUp`, `image` is the one that it leads to. */
  take(image: Image, catchUp?: CatchUp): { wanted: Wanted; commits: Commit[] } {
    const { pending, kept, storeId } = this
    kept.assertStorable()
    const commits = pending.send(catchUp ? [...catchUp.kept.keys()] : pending.commits)
    const committed: Values = new Map()
    for (const commit of commits)
      for (const [place, { after }] of catchUp?.kept.get(commit) ?? commit.changes)
        committed.set(place, after)
    const initial = [...this.#unstoredInitial(image)].filter(
      ([place]) => !committed.has(place) && !catchUp?.theirs.has(place),
    )
    const places = [...committed.keys()]
    const state = withValues(image.state, [...initial, ...committed])
    const wanted: Wanted = {
      version: this.#settings.version,
      state,
      notes: kept.initial.notesFor(image, state, committed, [...new Map(initial).keys()]),
      unreadable: new Map(
        [...image.unreadable].filter(([key]) => !places.some((place) => keyOf(place) === key)),
      ),
      author: storeId ? { store: storeId, places } : undefined,
    }
    return { wanted, commits }
  }

  confirm(commits: readonly Commit[]): void {
    this.#initial.clear()
    this.#pending.end(commits, 'stored')
    this.waiters.release()
  }

  /** Holds back the commits to the key that has a problem. Returns whether there are any that were not yet. */
  refuse(problem: Problem): boolean {
    const { pending } = this
    const changed = pending.commits.flatMap(({ changes }) => [...changes.keys()])
    const places = [...changed, ...this.#initial.keys()].filter((place) => keyOf(place) === problem.key)
    return pending.refuse(places, problem)
  }

  /** Works out how to take in what others have written. No write may be under way. */
  planCatchUp(old: Image, found: Image): CatchUp {
    const { pending, kept } = this
    pending.unsend()
    const isRescued = ({ appendedIn }: Commit): boolean =>
      !!appendedIn && !!found.head.rescued?.includes(appendedIn)
    const rescued = pending.commits.filter(isRescued)
    const places = [
      ...kept.placesThatDiffer(old, found),
      ...rescued.flatMap(({ changes }) => [...changes.keys()]),
    ]
    const theirs: Values = new Map(places.map((place) => [place, kept.valueGiven(found, place)]))
    const yielding = found.notes.initial.filter((place) => valueIn(old.state, place) === ABSENT)
    const others = pending.commits.filter((commit) => !isRescued(commit))
    return { ...rebase(others, theirs, yielding), theirs, rescued }
  }

  /** Commits what others have written, and gives the error for the commits that this costs. Throws if it is refused. */
  catchUp({ kept, lost, contested, values, theirs, rescued }: CatchUp): StoreError | undefined {
    const keys = [...contested].filter((place) => !isInAnnex(place)).map((place) => pathOf(place).join('.'))
    const error = lost.length
      ? this.#errorFor(conflict(this.#settings.follow ? 'conflict' : 'stale', keys), lost)
      : undefined
    const updates = new Map(
      [...values].filter(([place, value]) => !Object.is(value, this.kept.valueAt(place))),
    )
    const accept = (): void => {
      for (const [commit, changes] of kept) commit.changes = changes
      for (const place of theirs.keys()) this.#initial.delete(place)
      if (rescued.length) this.#pending.end(rescued, 'stored')
      if (error) this.#pending.end(lost, { lost: error })
      this.waiters.release()
    }
    if (updates.size) this.#commit(updates, {}, accept)
    else accept()
    return lost.some(({ isOfAddOn }) => !isOfAddOn) ? error : undefined
  }

  /**
   * Returns the kept state to the worker's initial one, and gives the error for the pending commits, which are all
   * lost. Throws if it is refused.
   */
  reset(problem: Problem): StoreError | undefined {
    const lost = [...this.pending.commits]
    const error = this.#errorFor(problem, lost)
    const isLoss = lost.some(({ changes, isOfAddOn }) => changes.size && !isOfAddOn)
    this.#commit(this.kept.initialValues(), { isReset: true }, () => {
      this.#initial = new Map(this.kept.values)
      this.#pending.end(lost, { lost: error })
      this.waiters.release()
    })
    return isLoss ? error : undefined
  }

  /** The error that users get, with the commits that a problem keeps from being stored. */
  errorOf(problem: Problem): StoreError {
    const { pending } = this
    const held = [...pending.held()].filter(([, reason]) => reason === problem).map(([commit]) => commit)
    return this.#errorFor(problem, problem.key === undefined ? pending.commits : held)
  }

  #keysChangedBy(change: StateChange): PropertyKey[] {
    if (change.origin.isReset) return [EVERYTHING]
    // Nothing can have changed in place before the start.
    const keys = (change.isFirst ? immutable : this.#host).changedKeys(change)
    return change.origin.annex ? [...keys, ...Object.keys(change.origin.annex)] : keys
  }

  #errorFor(problem: Problem, commits: readonly Commit[]): StoreError {
    const unsaved = unsavedValues(commits.filter(({ isOfAddOn }) => !isOfAddOn))
    return storageError(this.#settings.name, problem, this.kept.visible(unsaved))
  }

  /** `accept` runs ahead of the store's subscribers, which may commit again. */
  #commit(values: Values, origin: Origin, accept: () => void): void {
    this.#own = { origin, accept }
    try {
      this.kept.set(values, origin)
    } finally {
      this.#own = undefined
    }
  }

  #record(): void {
    if (!this.#unrecorded) return
    const { keys, dispatches } = this.#unrecorded
    this.#unrecorded = undefined
    const isEverything = keys.has(EVERYTHING)
    const changes = this.kept.note(isEverything ? undefined : (keys as Set<string>))
    // A state that is no plain object has no places. Its write is tried all the same, and fails with the reason.
    if (!changes.size && !isEverything) return
    const commit = this.#pending.record(changes, [...changes.keys()].some(isInAnnex))
    for (const dispatch of dispatches) this.waiters.credit(dispatch, commit)
  }

  #unstoredInitial({ state, unreadable }: Image): Values {
    const isUnstored = (place: Place): boolean =>
      valueIn(state, place) === ABSENT &&
      this.kept.values.has(place) &&
      !unreadable.has(keyOf(place)) &&
      !this.#pending.isRefused(place)
    return new Map([...this.#initial].filter(([place]) => isUnstored(place)))
  }
}
