import { Queue } from '../common/queue.ts'
import type { Job } from '../saga/scheduler.ts'

/** The calls that wait to start: the worker's own first, and then the pages', in order of arrival. */
export class Inbox {
  /** While this is above zero, pages' calls stay here. */
  locks = 0
  readonly own = new Queue<Job>()
  readonly #fromPages = new Queue<Job>()
  /** The waiting jobs that may jump the queue. Each is safe to run again in its turn. */
  readonly #cancellations = new Set<Job>()
  readonly #supersessions = new Set<Job>()

  /** `supersede` cancels what the call will replace, ahead of its start, if that is keeping the store busy. */
  addCall(start: Job, supersede?: Job): void {
    this.#add(start, supersede, this.#supersessions)
  }

  addCancellation(cancel: Job): void {
    this.#add(cancel, cancel, this.#cancellations)
  }

  next(): Job | undefined {
    if (this.own.size) return this.own.shift()
    if (!this.locks) return this.#fromPages.shift()
    return this.#cancellations.size ? () => this.interrupt() : undefined
  }

  interrupt(): void {
    const cancellations = [...this.#cancellations]
    this.#cancellations.clear()
    for (const cancel of cancellations) cancel()
    if (!this.locks) for (const supersede of this.#supersessions) supersede()
  }

  #add(job: Job, early: Job | undefined, earlyJobs: Set<Job>): void {
    if (early) earlyJobs.add(early)
    this.#fromPages.push(early ? () => (earlyJobs.delete(early), job()) : job)
  }
}
