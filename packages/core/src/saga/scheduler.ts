import { Queue } from '../common/queue.ts'
import { nextTurn } from './next-turn.ts'

export type Job = () => void

/** How long work may go on before messages are read. */
const SLICE_MS = 5
/** Past this many jobs inside one another, what follows from the next waits for the present one to end. */
const MOST_NESTED = 32

export interface SchedulerHooks {
  /** The next call that may start. */
  nextCall(): Job | undefined
  /** Runs the cancellations among the calls that are waiting. */
  interrupt: Job
  /** Lets commits and answers leave. `idle` says that no work follows at once. */
  flush(idle: boolean): void
}

/**
 * Runs all of a store's work, one job at a time and in constant stack.
 *
 * Jobs made by a job run right after it and before older ones, which gives the order of nested function calls.
 * When none is left, `#pull` chooses what starts next.
 */
export class Scheduler {
  readonly #hooks: SchedulerHooks
  readonly #stack: Job[] = []
  /** What the present job has made, oldest first. */
  #born: Job[] = []
  readonly #events = new Queue<Job>()
  /** Events that came during a pause. They wait as if the thread had been busy all along. */
  readonly #held = new Queue<Job>()
  /** Sagas at a bare `yield`: those that wait for the next turn, and those that then let calls go first. */
  readonly #sleeping: Job[] = []
  readonly #woken: Job[] = []
  #running = false
  #nesting = 0
  #atomic = false
  /** Stopped in mid-saga to read messages. Only cancellation may run before the saga goes on. */
  #paused = false
  /** Whether a pause has used up a slice without letting calls in. */
  #callsAreOwed = false
  #sliceStart = 0
  #firstCallAt = Infinity
  /** The turn that has been asked for, with the promises that began to wait before it and still do. */
  #turn?: { promises: number }

  constructor(hooks: SchedulerHooks) {
    this.#hooks = hooks
  }

  /** Whether the present job has set something off that has yet to run. */
  get hasWorkInHand(): boolean {
    return this.#paused || this.#born.length > 0
  }

  /** Whether an event that comes now has to wait. */
  get isHolding(): boolean {
    return !this.#running && (this.#paused || this.#held.size > 0)
  }

  /** Runs a job right after the present one. From outside a job, this is `later`. */
  soon(job: Job): void {
    if (this.#running) this.#born.push(job)
    else this.later(job)
  }

  /** Like `soon`, but it also goes ahead of a paused saga. */
  urgently(job: Job): void {
    this.#born.push(job)
    this.run()
  }

  /** Runs a job once the present one and all that follows from it have ended. */
  later(job: Job): void {
    const queue = this.isHolding ? this.#held : this.#events
    queue.push(job)
    this.run()
  }

  /** Runs a job that cannot throw, and if it can what follows from it. An `atomic` job is never paused. */
  now(job: Job, atomic = this.#atomic): void {
    if (!this.#running) return this.later(job)
    if (this.#nesting > MOST_NESTED) return job()
    const [born, wasAtomic, floor] = [this.#born, this.#atomic, this.#stack.length]
    this.#born = []
    this.#atomic = atomic
    this.#nesting++
    job()
    this.#work(floor)
    this.#nesting--
    this.#atomic = wasAtomic
    // What a pause has left undone still comes before the caller's next effect.
    this.#born = born.concat(this.#stack.splice(floor).reverse())
  }

  /** Waits for a promise. Calls do not start until it has settled, or has proved to be a real wait. */
  await(promise: PromiseLike<unknown>, then: (value: unknown, failed?: boolean) => void): void {
    const turn = this.#askForTurn()
    turn.promises++
    const settle = (value: unknown, failed?: boolean): void => {
      const job = (): void => then(value, failed)
      turn.promises--
      if (turn !== this.#turn) return this.later(job)
      this.#events.push(job)
      this.run()
    }
    Promise.resolve(promise).then(settle, (error: unknown) => settle(error, true))
  }

  /** Pauses after the present job if the slice is used up, so that cancellations get in. */
  admitCancellation(): void {
    if (this.#atomic || !this.#isSliceOver()) return
    this.#paused = this.#callsAreOwed = true
    this.#askForTurn()
  }

  /** Runs a job soon, or if the slice is used up, after the calls that have arrived. */
  admitCalls(job: Job): void {
    if (!this.#callsAreOwed && !this.#isSliceOver()) return this.soon(job)
    this.#callsAreOwed = false
    this.#sleeping.push(job)
    this.#askForTurn()
  }

  /** Lets commits leave ahead of work that may be long. */
  flush(): void {
    if (this.#running) this.#hooks.flush(false)
    else this.run()
  }

  /** Works until nothing can go on. */
  run(): void {
    if (this.#running || this.#paused) return
    this.#running = true
    this.#firstCallAt = Infinity
    // While a turn is awaited, this may be a microtask of the slice that asked for it.
    if (!this.#turn) this.#sliceStart = performance.now()
    try {
      // An inline page answers a flush at once, so there may be more to do after it.
      do {
        do this.#work(0)
        while (this.#pull())
        this.#hooks.flush(!(this.#paused || this.#turn?.promises || this.#isTired() || this.#sleeping.length))
      } while (this.#pull())
    } finally {
      this.#running = false
    }
  }

  #work(floor: number): void {
    const stack = this.#stack
    for (;;) {
      while (this.#born.length) stack.push(this.#born.pop() as Job)
      if (stack.length <= floor || this.#paused) return
      stack.pop()?.()
    }
  }

  /** Lines up the next job, and says whether there is one. */
  #pull(): boolean {
    if (this.#paused) return false
    if (this.#born.length) return true
    let job = this.#events.shift()
    if (!this.#turn?.promises) job ??= this.#held.shift() ?? this.#nextCall() ?? this.#woken.shift()
    if (job) this.#stack.push(job)
    return !!job
  }

  /** Each call starts with a slice of its own. */
  #nextCall(): Job | undefined {
    const call = this.#isTired() ? undefined : this.#hooks.nextCall()
    if (!call) return undefined
    this.#sliceStart = performance.now()
    this.#firstCallAt = Math.min(this.#firstCallAt, this.#sliceStart)
    this.#callsAreOwed = false
    if (this.#isTired()) this.#askForTurn()
    return call
  }

  /** Whether calls have been starting back to back for so long that the rest wait for the next turn. */
  #isTired(): boolean {
    return this.#sliceStart - this.#firstCallAt > SLICE_MS
  }

  #isSliceOver(): boolean {
    return performance.now() - this.#sliceStart > SLICE_MS
  }

  #askForTurn(): { promises: number } {
    if (!this.#turn) nextTurn(() => this.#startTurn())
    return (this.#turn ??= { promises: 0 })
  }

  #startTurn(): void {
    this.#born.push(() => this.#hooks.flush(true))
    if (this.#paused) this.#born.push(this.#hooks.interrupt)
    this.#turn = undefined
    this.#paused = false
    this.#woken.push(...this.#sleeping.splice(0))
    this.run()
  }
}
