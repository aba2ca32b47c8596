export type Job = () => void

const MOST_NESTED = 32

/**
 * Runs jobs in the order of nested function calls, but in constant call stack: the jobs that a job adds run right
 * after it, oldest first, and ahead of every job that was waiting before.
 */
export class JobStack {
  /** While this is set no job starts, and all keep their places. */
  isPaused = false
  /** What the present job has added, oldest first. */
  added: Job[] = []
  /** The jobs that wait, with the next one last. */
  readonly #waiting: Job[] = []
  #depth = 0

  /** Runs jobs until a pause, or until only `floor` are left. */
  drain(floor = 0): void {
    const waiting = this.#waiting
    for (;;) {
      while (this.added.length) waiting.push(this.added.pop() as Job)
      if (waiting.length <= floor || this.isPaused) return
      waiting.pop()?.()
    }
  }

  /** Runs a job, and all that follows from it, in the middle of the present one. The job must not throw. */
  nest(job: Job): void {
    // This is the one place where the call stack grows. Past the limit, what the job adds waits for the outer job.
    if (this.#depth > MOST_NESTED) return job()
    const outer = this.added
    const floor = this.#waiting.length
    this.added = []
    this.#depth++
    job()
    this.drain(floor)
    this.#depth--
    // If a pause cut this short, the jobs that are left run right after the outer job.
    this.added = outer.concat(this.#waiting.splice(floor).reverse())
  }
}
