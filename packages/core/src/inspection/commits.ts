import { Queue } from '../common/queue.ts'
import type { StateChange } from '../host/state.ts'
import type { Origin } from '../saga/run.ts'
import { Changes } from './changes.ts'
import { now, type CommitRecord } from './report.ts'
import { sizeOf } from './size.ts'

/** Each holds on to a whole state. In a longer burst, the oldest are only counted. */
const MOST_WAITING = 200
/** Describing commits may hold the store up for about so long at a time. The rest wait for the next report. */
const MS_PER_REPORT = 20

interface Waiting {
  change: StateChange
  number: number
  at: number
  actionMs: number
}

/** The commits that a panel has yet to hear of. They are described only when they leave, so a burst stays cheap. */
export class Commits {
  readonly #waiting = new Queue<Waiting>()
  readonly #changesInPlace: boolean
  /** For each run, the longest that it has had the thread since its last commit. */
  readonly #longest = new WeakMap<Origin, number>()
  #skipped = 0

  constructor(changesInPlace: boolean) {
    this.#changesInPlace = changesInPlace
  }

  get areWaiting(): boolean {
    return this.#waiting.size > 0
  }

  noteRunning(origin: Origin, ms: number): void {
    this.#longest.set(origin, Math.max(ms, this.#longest.get(origin) ?? 0))
  }

  add(change: StateChange, number: number): void {
    this.#waiting.push({ change, number, at: now(), actionMs: this.#longest.get(change.origin) ?? 0 })
    this.#longest.delete(change.origin)
    if (this.#waiting.size <= MOST_WAITING) return
    this.#waiting.shift()
    this.#skipped++
  }

  take(): { commits: CommitRecord[]; skippedCommits: number } {
    const deadline = now() + MS_PER_REPORT
    const commits: CommitRecord[] = []
    while (this.areWaiting && now() < deadline) commits.push(this.#describe(this.#waiting.shift()!))
    const skippedCommits = this.#skipped
    this.#skipped = 0
    return { commits, skippedCommits }
  }

  #describe({ change, number, at, actionMs }: Waiting): CommitRecord {
    const { action, previous, state, shownBefore, shown, delta } = change
    const record = { number, action, at, actionMs, changes: [], unlisted: 0, bytes: 0 }
    try {
      const bytes = delta.pieces.reduce((sum, { steps }) => sum + sizeOf(steps), 0)
      const visible = new Changes(shownBefore, shown)
      // Under `mutable`, only the copies that pages see are still as they were.
      const whole = this.#changesInPlace || shown === state ? visible : new Changes(previous, state)
      const burden = bytes ? visible.heaviest(bytes) : undefined
      return { ...record, changes: whole.list(), unlisted: whole.unlisted, bytes, burden }
    } catch {
      // A view may hide what cannot be read, such as a revoked Proxy.
      return { ...record, changes: [{ path: '', after: '(unreadable)' }] }
    }
  }
}
