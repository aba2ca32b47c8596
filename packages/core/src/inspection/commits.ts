import { Queue } from '../common/queue.ts'
import type { StateChange } from '../host/state.ts'
import { Comparison } from './changes.ts'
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
}

/** The commits that a panel has yet to hear of. They are described only when they leave, so a burst stays cheap. */
export class Commits {
  readonly #waiting = new Queue<Waiting>()
  readonly #isMutable: boolean
  #skipped = 0

  constructor(isMutable: boolean) {
    this.#isMutable = isMutable
  }

  get areWaiting(): boolean {
    return this.#waiting.size > 0
  }

  add(change: StateChange, number: number): void {
    this.#waiting.push({ change, number, at: now() })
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

  #describe({ change, number, at }: Waiting): CommitRecord {
    const { action, previous, state, shownBefore, shown, delta } = change
    const record = { number, action, at, changes: [], unlisted: 0, bytes: 0 }
    try {
      const bytes = delta.pieces.reduce((sum, { steps }) => sum + sizeOf(steps), 0)
      const visible = new Comparison(shownBefore, shown)
      // Under `mutable`, only the copies that pages see are still as they were.
      const whole = this.#isMutable || shown === state ? visible : new Comparison(previous, state)
      const burden = bytes ? visible.heaviest(bytes) : undefined
      return { ...record, changes: whole.list(), unlisted: whole.unlisted, bytes, burden }
    } catch {
      // A view may hide what cannot be read, such as a revoked Proxy.
      return { ...record, changes: [{ path: '', after: '(unreadable)' }] }
    }
  }
}
