import { Queue } from '../common/queue.ts'
import type { Job } from '../saga/scheduler.ts'

/** The calls that wait to start: the worker's own first, and then the clients', in order of arrival. */
export interface Inbox {
  /** While this is above zero, clients' calls stay here. */
  freezes: number
  readonly own: Queue<Job>
  /** `supersede` cancels what the call will replace, ahead of its start, if that is keeping the store busy. */
  addCall: (start: Job, supersede?: Job) => void
  addCancellation: (cancel: Job) => void
  next: () => Job | undefined
  /** Runs the jobs that may jump the queue, while a busy saga is paused. */
  interrupt: () => void
}

export function createInbox(): Inbox {
  const own = new Queue<Job>()
  const fromClients = new Queue<Job>()
  /** The waiting jobs that may jump the queue. Each is safe to run again in its turn. */
  const cancellations = new Set<Job>()
  const supersessions = new Set<Job>()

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
    if (!inbox.freezes) for (const supersede of supersessions) supersede()
  }

  const inbox: Inbox = {
    freezes: 0,
    own,
    addCall: add,
    addCancellation: (cancel) => add(cancel, cancel, cancellations),
    interrupt,
    next() {
      if (own.size) return own.shift()
      if (!inbox.freezes) return fromClients.shift()
      return cancellations.size ? interrupt : undefined
    },
  }
  return inbox
}
