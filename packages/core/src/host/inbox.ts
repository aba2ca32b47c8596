import { Queue } from '../common/queue.ts'
import type { Job } from '../saga/scheduler.ts'

/** The calls that wait to start: the worker's own first, and then the clients', in order of arrival. */
export class Inbox {
  /** While this is above zero, clients' calls stay here. */
  locks = 0
  readonly own = new Queue<Job>()
  readonly #fromClients = new Queue<Job>()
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
    if (!this.locks) return this.#fromClients.shift()
    return this.#cancellations.size ? () => this.interrupt() : undefined
  }

  /** Runs the jobs that may jump the queue, while a busy saga is paused. */
  interrupt(): void {
    const cancellations = [...this.#cancellations]
    this.#cancellations.clear()
    for (const cancel of cancellations) cancel()
    if (!this.locks) for (const supersede of this.#supersessions) supersede()
  }

  #add(job: Job, early: Job | undefined, earlyJobs: Set<Job>): void {
    if (!early) return void this.#fromClients.push(job)
    earlyJobs.add(early)
    this.#fromClients.push(() => {
      earlyJobs.delete(early)
      job()
    })
  }
}
