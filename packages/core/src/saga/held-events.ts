import { Queue } from '../common/queue.ts'
import type { Job } from './job-stack.ts'
import { FEED_MS } from './rota.ts'

/** The events that came while the store was busy, in order of arrival. */
export class HeldEvents {
  readonly #all = new Queue<Job>()
  /** Those of them that come from timers and promises. */
  readonly #waits = new Queue<Job>()
  /** When the first of an unbroken series was served. */
  #servedSince = Infinity

  get size(): number {
    return this.#all.size
  }

  /** Adds a value for a channel. These never overtake each other. */
  addValue(job: Job): void {
    this.#add(job)
  }

  addWait(job: Job): void {
    const run = (): void => {
      leaveAll()
      leaveWaits()
      job()
    }
    const leaveAll = this.#add(run)
    const leaveWaits = this.#waits.push(run)
  }

  next(): Job | undefined {
    if (this.size) this.#servedSince = Math.min(this.#servedSince, performance.now())
    return this.#all.shift()
  }

  /** A timer's or a promise's event, if a feed is ahead of it. */
  nextPastFeed(): Job | undefined {
    return this.#waits.size && performance.now() - this.#servedSince > FEED_MS ? this.#waits.first : undefined
  }

  #add(job: Job): () => void {
    if (!this.size) this.#servedSince = Infinity
    return this.#all.push(job)
  }
}
