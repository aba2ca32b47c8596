export type Job = () => void

const MOST_NESTED = 32

/**
 * Runs jobs in the order of nested function calls, but in constant call stack: the jobs that a job adds run right
 * after it, oldest first, and ahead of every job that was waiting before.
 */
export interface JobStack {
  /** While this is set no job starts, and all keep their places. */
  isPaused: boolean
  /** What the present job has added, oldest first. */
  added: Job[]
  /** Runs jobs until a pause, or until only `floor` are left. */
  drain(floor?: number): void
  /** Runs a job, and all that follows from it, in the middle of the present one. The job must not throw. */
  nest(job: Job): void
}

export function createJobStack(): JobStack {
  /** The jobs that wait, with the next one last. */
  const waiting: Job[] = []
  let depth = 0

  const jobs: JobStack = {
    isPaused: false,
    added: [],
    drain(floor = 0) {
      for (;;) {
        while (jobs.added.length) waiting.push(jobs.added.pop() as Job)
        if (waiting.length <= floor || jobs.isPaused) return
        waiting.pop()?.()
      }
    },
    nest(job) {
      // This is the one place where the call stack grows. Past the limit, what the job adds waits for the outer job.
      if (depth > MOST_NESTED) return job()
      const outer = jobs.added
      const floor = waiting.length
      jobs.added = []
      depth++
      job()
      jobs.drain(floor)
      depth--
      // If a pause cut this short, the jobs that are left run right after the outer job.
      jobs.added = outer.concat(waiting.splice(floor).reverse())
    },
  }
  return jobs
}
