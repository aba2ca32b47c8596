import type {
  CommitRecord,
  DispatchRecord,
  ProbeListener,
  QueryRecord,
  Report,
  StateRecord,
  TaskRecord,
  Timing,
} from 'sidesaga/bindings'

/** Of dispatches, and of commits. */
export const MOST_KEPT = 1000
/** One frame at 60 Hz. */
export const FRAME_MS = 1000 / 60

export interface Dispatch extends DispatchRecord {
  key: string
}

export interface Commit extends CommitRecord {
  key: string
  /** That of the delta in which it reached the page. */
  timing?: Timing
  /** Whether that delta held the page for a frame, and this commit had the greatest part in it. */
  hasBlocked?: boolean
}

/** What the page spent on a commit without a break: on its delta, or with an inline store, on its action. */
export const heldMsOf = ({ hasBlocked, timing, actionMs }: Commit, isInline: boolean): number =>
  Math.max(hasBlocked ? (timing?.longestMs ?? 0) : 0, isInline ? actionMs : 0)

/** All that a panel has heard of its store, within bounds. */
export class History implements ProbeListener {
  /** By key, oldest first. */
  readonly dispatches = new Map<string, Dispatch>()
  commits: Commit[] = []
  /** How many dispatches and commits are missing from the above, for want of room. */
  readonly dropped = { dispatches: 0, commits: 0 }
  tasks: TaskRecord[] = []
  liveTasks = 0
  queries: QueryRecord[] = []
  liveQueries = 0
  state: StateRecord[] = []
  /** While this is set, new dispatches and commits are not kept. */
  isPaused = false
  /** The actions whose dispatches and commits are not kept, so that a feed does not crowd out the rest. */
  readonly hidden = new Set<string>()
  isRefused = false
  /** Whether the store runs on the page's own thread. */
  isInline = false
  /** How long the worker has not answered, once that is worth saying. */
  busyMs = 0
  /** Counts the workers that have reported. Each starts its ids anew. */
  era = 0
  /** A commit reaches the page apart from its record. Its timing waits here if it is the first to arrive. */
  #timings: Timing[] = []
  #lastReported = 0
  readonly #onChange: () => void

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  opened(): void {
    this.lose()
    this.era++
    this.isRefused = false
  }

  refused(): void {
    this.isRefused = true
    this.#onChange()
  }

  reported(report: Report): void {
    const isShown = ({ action }: { action: string }): boolean => !this.hidden.has(action)
    this.isInline = report.timeOrigin === performance.timeOrigin
    this.busyMs = 0
    for (const record of report.dispatches.filter(isShown)) {
      const key = this.#keyOf(record.id)
      const known = this.dispatches.get(key)
      if (known || !this.isPaused) this.dispatches.set(key, { ...known, ...record, key })
    }
    if (!this.isPaused) {
      this.commits.push(
        ...report.commits.filter(isShown).map((record) => ({ ...record, key: this.#keyOf(record.number) })),
      )
      this.dropped.dispatches += report.skippedDispatches
      this.dropped.commits += report.skippedCommits
    }
    this.tasks = report.tasks
    this.liveTasks = report.liveTasks
    this.queries = report.queries
    this.liveQueries = report.liveQueries
    this.state = report.state ?? this.state
    this.#lastReported = report.commits.at(-1)?.number ?? this.#lastReported
    for (const timing of this.#timings.splice(0)) this.timing(timing)
    this.#trim()
    this.#onChange()
  }

  timing(timing: Timing): void {
    if (timing.number <= this.#lastReported) return this.#match(timing)
    if (this.#timings.push(timing) > 2 * MOST_KEPT) this.#timings = this.#timings.slice(-MOST_KEPT)
  }

  /** The worker has gone, and with it all that was under way. */
  lose(): void {
    for (const dispatch of this.dispatches.values()) {
      const at = Math.max(Date.now(), dispatch.start)
      dispatch.ending ??= { at, kind: 'cancelled', text: 'as the connection ended' }
    }
    this.tasks = []
    this.liveTasks = 0
    this.queries = []
    this.liveQueries = 0
    this.#timings = []
    this.#lastReported = 0
    this.#onChange()
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused
    this.#onChange()
  }

  setHidden(action: string, isHidden: boolean): void {
    if (isHidden) this.hidden.add(action)
    else this.hidden.delete(action)
    for (const { key, action } of this.dispatches.values())
      if (this.hidden.has(action)) this.dispatches.delete(key)
    this.commits = this.commits.filter(({ action }) => !this.hidden.has(action))
    this.#onChange()
  }

  /** Forgets all commits, and the dispatches that have ended. */
  clear(): void {
    for (const { key, ending } of this.dispatches.values()) if (ending) this.dispatches.delete(key)
    this.commits = []
    this.dropped.dispatches = this.dropped.commits = 0
    this.#onChange()
  }

  #keyOf(id: number): string {
    return `${this.era}-${id}`
  }

  #match(timing: Timing): void {
    const { number, merged, longestMs } = timing
    let culprit: Commit | undefined
    for (let at = this.commits.length - 1; at >= 0; at--) {
      const commit = this.commits[at]
      if (commit.number > number) continue
      if (commit.number <= number - merged || commit.key !== this.#keyOf(commit.number)) break
      commit.timing = timing
      if (!culprit || (commit.burden?.cost ?? 0) > (culprit.burden?.cost ?? 0)) culprit = commit
    }
    if (!culprit) return
    culprit.hasBlocked = longestMs > FRAME_MS
    this.#onChange()
  }

  #trim(): void {
    const { dispatches, commits, dropped } = this
    // A dispatch that is still running is the last to go, since it can be cancelled from the timeline.
    for (const mayBeRunning of [false, true]) {
      for (const { key, ending } of dispatches.values()) {
        if (dispatches.size <= MOST_KEPT) break
        if (!ending && !mayBeRunning) continue
        dispatches.delete(key)
        dropped.dispatches++
      }
    }
    dropped.commits += commits.splice(0, commits.length - MOST_KEPT).length
  }
}
