import type { StoreError } from '../common/errors.ts'
import type { Seam } from '../host/seam.ts'
import { EVERYTHING, keysChangedBy, type StateChange } from '../host/state.ts'
import type { Origin } from '../saga/run.ts'
import { authorOf } from './authors.ts'
import { conflict, storageError, type Problem } from './errors.ts'
import type { Image } from './image.ts'
import { Ledger, valuesOf, type Commit } from './ledger.ts'
import { Memory } from './memory.ts'
import { ABSENT, pathOf, valueAt, withValues, type Place, type Places } from './places.ts'
import type { SaverOptions } from './saver.ts'
import type { Wanted } from './write.ts'

/** How a store's memory differs from what is stored: by its pending commits, and by initial values. */
export class Account {
  readonly memory: Memory
  readonly #ledger = new Ledger()
  readonly #host: Seam
  readonly #places: Places
  readonly #options: SaverOptions
  /** Initial values wait for a commit to go along with, so that merely opening a store makes no other stale. */
  #initial: Place[] = []
  /**
   * Commits that are not in the ledger yet. Under `mutable` with a `view`, noting a value means copying it, so that
   * is put off until it is needed.
   */
  #unnoted?: { keys: Set<PropertyKey>; authors: Set<Origin> }
  /** The `'@storage'` commit that is being made, and what to do if the store accepts it. */
  #own?: { origin: Origin; accept(): void }

  constructor(host: Seam, places: Places, options: SaverOptions) {
    this.#host = host
    this.#places = places
    this.#options = options
    this.memory = new Memory(host, places)
  }

  get ledger(): Ledger {
    this.#note()
    return this.#ledger
  }

  get hasPending(): boolean {
    return !!this.#unnoted || this.#ledger.pending.length > 0
  }

  get isDue(): boolean {
    return !!this.#unnoted || this.#ledger.isDue
  }

  hear(change: StateChange): void {
    const { mutable, view } = this.#host.options
    if (change.isFirst) {
      this.memory.note(undefined, change.previous)
      this.#initial = [...this.memory.values.keys()]
      if (change.previous === change.state) return
    }
    const changed = change.origin.isReset ? [EVERYTHING] : keysChangedBy(change, mutable && !change.isFirst)
    const keys = changed[0] === EVERYTHING ? undefined : (changed as string[])
    if (change.origin === this.#own?.origin) {
      this.memory.note(keys)
      this.#own.accept()
    } else if (!keys || this.#places.in(keys).length) {
      this.#unnoted ??= { keys: new Set(), authors: new Set() }
      for (const key of changed) this.#unnoted.keys.add(key)
      this.#unnoted.authors.add(authorOf(change.origin))
      if (!mutable || !view) this.#note()
    }
  }

  /** Makes the initial values that the image lacks due, unless they will go along with a commit. */
  includeInitial(image: Image): void {
    if (!this.hasPending && this.#unstoredInitial(image).length) this.#ledger.record(new Map())
  }

  /** Makes all of the memory pending, as nothing of it is stored. */
  includeAll(): void {
    this.ledger.record(
      new Map([...this.memory.values].map(([place, after]) => [place, { before: ABSENT, after }])),
    )
  }

  take(image: Image, again: boolean): { wanted: Wanted; confirm: () => void } {
    const { ledger, memory } = this
    memory.assertStorable()
    if (again) ledger.unsend()
    const commits = ledger.send()
    const committed = valuesOf(commits)
    const initial = this.#unstoredInitial(image).filter((place) => !committed.has(place))
    const initialValues = initial.map((place): [Place, unknown] => [place, memory.values.get(place)])
    const state = withValues(image.state, [...initialValues, ...committed])
    const notes = memory.initial.notesFor(image, state, committed, initial)
    const confirm = (): void => {
      this.#initial = []
      ledger.confirm(commits)
    }
    return { wanted: { version: this.#options.version, state, notes }, confirm }
  }

  /** Commits what others have written. `onLoss` hears of the commits that this costs. Throws if it is refused. */
  adopt(old: Image, found: Image, onLoss: (error: StoreError) => void): void {
    const { ledger, memory } = this
    const yielding = found.notes.initial.filter((place) => valueAt(old.state, place) === ABSENT)
    const { contested, lost, updates } = ledger.judge(memory.news(old, found), new Set(yielding))
    const keys = contested.map((place) => pathOf(place).join('.'))
    const problem = lost.length ? conflict(this.#options.follow ? 'conflict' : 'stale', keys) : undefined
    const error = problem && this.errorOf(problem, lost)
    const origin = {}
    if (updates.size)
      this.#commit(
        origin,
        () => memory.set(updates, origin),
        () => error && ledger.lose(lost, error),
      )
    if (error) onLoss(error)
  }

  /** Returns the memory to the worker's initial state, and loses all that is pending. Throws if that is refused. */
  reset(problem: Problem, onLoss: (error: StoreError) => void): void {
    const { ledger, memory } = this
    const lost = [...ledger.pending]
    const error = this.errorOf(problem, lost)
    const isLoss = lost.some(({ changes }) => changes.size)
    const origin = { isReset: true }
    this.#commit(
      origin,
      () => memory.reset(origin),
      () => {
        this.#initial = [...memory.values.keys()]
        ledger.lose(lost, error)
      },
    )
    if (isLoss) onLoss(error)
  }

  errorOf(problem: Problem, commits: readonly Commit[] = this.ledger.pending): StoreError {
    return storageError(this.#options.name, problem, this.memory.visible(valuesOf(commits)))
  }

  /** `accept` runs ahead of the store's subscribers, which may commit again. */
  #commit(origin: Origin, commit: () => void, accept: () => void): void {
    this.#own = { origin, accept }
    try {
      commit()
    } finally {
      this.#own = undefined
    }
  }

  #note(): void {
    if (!this.#unnoted) return
    const { keys, authors } = this.#unnoted
    this.#unnoted = undefined
    const isEverything = keys.has(EVERYTHING)
    const changes = this.memory.note(isEverything ? undefined : (keys as Set<string>))
    // A state that is no plain object has no places. Its write is tried all the same, and fails with the reason.
    if (changes.size || isEverything) this.#ledger.record(changes, authors)
  }

  #unstoredInitial({ state }: Image): Place[] {
    return this.#initial.filter((place) => valueAt(state, place) === ABSENT && this.memory.values.has(place))
  }
}
