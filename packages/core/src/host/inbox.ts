import { Queue } from '../common/queue.ts'
import { FEED_MS, LONGEST_SERIES } from '../saga/rota.ts'
import type { Job } from '../saga/scheduler.ts'

/** The calls that wait to start: the worker's own first, and then the clients', in order of arrival. */
export interface Inbox {
  /** Keeps clients' calls here, until the function that it returns is called. */
  pause: () => () => void
  readonly own: Queue<Job>
  /** `supersede` cancels what the call will replace, ahead of its start, if that is keeping the store busy. */
  addCall: (start: Job, supersede?: Job) => void
  addCancellation: (cancel: Job) => void
  next: () => Job | undefined
  /** A client's call, if the worker's own keep coming. */
  nextPastFeed: () => Job | undefined
  /** Runs the jobs that may jump the queue, while a busy saga is paused. */
  interrupt: () => void
}

export function createInbox(): Inbox {
  const own = new Queue<Job>()
  const fromClients = new Queue<Job>()
  /** The waiting jobs that may jump the queue. Each is safe to run again in its turn. */
  const cancellations = new Set<Job>()
  const supersessions = new Set<Job>()
  const pauses = new Set<object>()
  /** An unbroken series of the worker's own calls: how often more came while it ran, and how many were left last time. */
  let series: { start: number; refills: number; left: number } | undefined

  function nextOwn(): Job | undefined {
    series ??= { start: performance.now(), refills: 0, left: own.size }
    if (own.size > series.left) series.refills++
    series.left = own.size - 1
    return own.shift()
  }

  function add(job: Job, early?: Job, earlyJobs = supersessions): void {
    if (!early) return void fromClients.push(job)
    earlyJobs.add(early)
    fromClients.push(() => {
      earlyJobs.delete(early)
      job()
    })
  }

  function interrupt(): void {
    for (const cancel of cancellations) {
      cancellations.delete(cancel)
      cancel()
    }
    if (!pauses.size) for (const supersede of supersessions) supersede()
  }

  return {
    own,
    pause() {
      const resume = (): void => void pauses.delete(resume)
      pauses.add(resume)
      return resume
    },
    addCall: add,
    addCancellation: (cancel) => add(cancel, cancel, cancellations),
    interrupt,
    next() {
      if (own.size) return nextOwn()
      series = undefined
      if (!pauses.size) return fromClients.shift()
      return cancellations.size ? interrupt : undefined
    },
    nextPastFeed() {
      const isFeed = series && series.refills > LONGEST_SERIES && performance.now() - series.start > FEED_MS
      return isFeed && !pauses.size ? fromClients.shift() : undefined
    },
  }
}
