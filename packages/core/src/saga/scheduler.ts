import { Queue } from '../common/queue.ts'
import { JobStack, type Job } from './job-stack.ts'
import { nextTurn } from './next-turn.ts'

export type { Job }

/** How long work may go on before messages are read. */
const SLICE_MS = 5

export interface SchedulerHooks {
  /** The next call that may start. */
  nextCall(): Job | undefined
  /** Runs the cancellations among the calls that are waiting. */
  interrupt: Job
  /** Lets commits and answers leave. `idle` says that no work follows at once. */
  flush(idle: boolean): void
}

/** A turn of the event loop that has been asked for and has yet to come. */
interface Turn {
  /** How many promises began to be awaited since it was asked for, and have not settled. */
  promises: number
}

/**
 * Decides what a store does next, and when it lets the thread read its messages. It is in one of three modes:
 *
 * - **Idle.** No job is left. Whatever arrives calls `run`, and starts at once.
 * - **Running** (`#isRunning`). A job and all that follows from it run to their end, as one chain. Only then does
 *   `#lineUpNext` start another chain.
 * - **Paused** (`#jobs.isPaused`, once the job that set it has returned). A chain has used up its slice of time, and
 *   is left half done until the next turn. Cancellations then run ahead of it, and nothing else does.
 *
 * These hold throughout:
 *
 * 1. Chains never interleave, so the code between two waits of a saga is atomic, whether or not it is paused.
 * 2. `#turn` is set whenever something needs one to go on: a pause, a job in `#sleeping`, or calls that have run
 *    for too long. So no work is stranded, and at most one turn is asked for at a time.
 * 3. While `#turn` counts promises, only `#events` start. A promise that settles within microtasks is thus no wait,
 *    and the next call sees its saga's commits. One that outlasts the turn is a real wait, and holds nothing up.
 */
export class Scheduler {
  /** True during the flush between two slices of long work. That is `idle`, though the work goes on right after it. */
  isBetweenSlices = false
  readonly #hooks: SchedulerHooks
  readonly #jobs = new JobStack()
  #isRunning = false
  /** Set inside a job that must not be paused. */
  #isAtomic = false
  #turn?: Turn

  // The chains that wait to start, most urgent first. Calls come after `#heldEvents`, and are kept by the host.
  /** Timers, promises and channels that have something for a saga. */
  readonly #events = new Queue<Job>()
  /** Events that came during a pause, or behind one that did. They wait as if the thread had been busy all along. */
  readonly #heldEvents = new Queue<Job>()
  /** Sagas at a bare `yield` whose turn has come. */
  readonly #woken = new Queue<Job>()
  /** Sagas at a bare `yield` that move to `#woken` with the next turn. */
  readonly #sleeping: Job[] = []

  /** When the present slice of time began. Each call, and each turn, begins one. */
  #sliceStart = 0
  /** When the present `run` started its first call. */
  #firstCallAt = Infinity
  /** A pause begins a new slice but lets no call in. This makes the next bare `yield` do so, however early it is. */
  #hasPausedSinceCall = false

  constructor(hooks: SchedulerHooks) {
    this.#hooks = hooks
  }

  /** Whether the present job has set something off that has yet to run. */
  get hasWorkInHand(): boolean {
    return this.#jobs.isPaused || this.#jobs.added.length > 0
  }

  /** Whether an event that comes now has to wait. */
  get isHolding(): boolean {
    return !this.#isRunning && (this.#jobs.isPaused || this.#heldEvents.size > 0)
  }

  /** Runs a job right after the present one. From outside a job, this is `later`. */
  soon(job: Job): void {
    if (this.#isRunning) this.#jobs.added.push(job)
    else this.later(job)
  }

  /** Like `soon`, but it also goes ahead of a paused saga. */
  urgently(job: Job): void {
    this.#jobs.added.push(job)
    this.run()
  }

  /** Runs a job once the present one and all that follows from it have ended. */
  later(job: Job): void {
    const queue = this.isHolding ? this.#heldEvents : this.#events
    queue.push(job)
    this.run()
  }

  /**
   * Runs a job, and what follows from it, before returning. From outside a job, this is `later`. The job must not
   * throw. Unless it is atomic, a pause may leave the rest for afterwards.
   */
  now(job: Job, isAtomic = this.#isAtomic): void {
    if (!this.#isRunning) return this.later(job)
    const wasAtomic = this.#isAtomic
    this.#isAtomic = isAtomic
    this.#jobs.nest(job)
    this.#isAtomic = wasAtomic
  }

  /** Waits for a promise. Calls do not start until it has settled, or has proved to be a real wait. */
  await(promise: PromiseLike<unknown>, then: (value: unknown, failed?: boolean) => void): void {
    const turn = this.#askForTurn()
    turn.promises++
    const settle = (value: unknown, failed?: boolean): void => {
      const job = (): void => then(value, failed)
      turn.promises--
      if (turn !== this.#turn) return this.later(job)
      // It was no real wait, so its saga goes on ahead of the events that are held.
      this.#events.push(job)
      this.run()
    }
    Promise.resolve(promise).then(settle, (error: unknown) => settle(error, true))
  }

  /** Pauses after the present job if the slice is used up, so that cancellations get in. */
  admitCancellation(): void {
    if (this.#isAtomic || !this.#isSliceOver()) return
    this.#jobs.isPaused = true
    this.#hasPausedSinceCall = true
    this.#askForTurn()
  }

  /** Runs a job soon, or if the slice is used up, after the calls that have arrived. */
  admitCalls(job: Job): void {
    if (!this.#hasPausedSinceCall && !this.#isSliceOver()) return this.soon(job)
    this.#hasPausedSinceCall = false
    this.#sleeping.push(job)
    this.#askForTurn()
  }

  /** Lets commits leave ahead of work that may be long. */
  flush(): void {
    if (this.#isRunning) this.#hooks.flush(false)
    else this.run()
  }

  /** Works until nothing can go on. */
  run(): void {
    const jobs = this.#jobs
    if (this.#isRunning || jobs.isPaused) return
    this.#isRunning = true
    this.#firstCallAt = Infinity
    // With a turn still to come, the thread may not have read a message since the slice began, so that slice goes on.
    if (!this.#turn) this.#sliceStart = performance.now()
    try {
      // An inline page answers a flush at once, so there may be more to do after it.
      do {
        do jobs.drain()
        while (this.#lineUpNext())
        const goesOn =
          jobs.isPaused || this.#turn?.promises || this.#haveCallsRunLong() || this.#sleeping.length
        this.#hooks.flush(!goesOn)
      } while (this.#lineUpNext())
    } finally {
      this.#isRunning = false
    }
  }

  /** Lines up the first job of the next chain, and says whether there is one. */
  #lineUpNext(): boolean {
    const { isPaused, added } = this.#jobs
    if (isPaused) return false
    if (added.length) return true
    let job = this.#events.shift()
    if (!this.#turn?.promises) job ??= this.#heldEvents.shift() ?? this.#nextCall() ?? this.#woken.shift()
    if (job) added.push(job)
    return !!job
  }

  #nextCall(): Job | undefined {
    const call = this.#haveCallsRunLong() ? undefined : this.#hooks.nextCall()
    if (!call) return undefined
    this.#sliceStart = performance.now()
    this.#firstCallAt = Math.min(this.#firstCallAt, this.#sliceStart)
    this.#hasPausedSinceCall = false
    if (this.#haveCallsRunLong()) this.#askForTurn()
    return call
  }

  /** Whether calls have been starting back to back for more than a slice. The rest then wait for the next turn. */
  #haveCallsRunLong(): boolean {
    return this.#sliceStart - this.#firstCallAt > SLICE_MS
  }

  #isSliceOver(): boolean {
    return performance.now() - this.#sliceStart > SLICE_MS
  }

  #askForTurn(): Turn {
    if (!this.#turn) nextTurn(() => this.#startTurn())
    return (this.#turn ??= { promises: 0 })
  }

  #startTurn(): void {
    const jobs = this.#jobs
    const goesOn = jobs.isPaused || this.#haveCallsRunLong() || this.#sleeping.length > 0
    jobs.added.push(() => {
      this.isBetweenSlices = goesOn
      this.#hooks.flush(true)
      this.isBetweenSlices = false
    })
    if (jobs.isPaused) jobs.added.push(this.#hooks.interrupt)
    jobs.isPaused = false
    this.#turn = undefined
    for (const job of this.#sleeping.splice(0)) this.#woken.push(job)
    this.run()
  }
}
