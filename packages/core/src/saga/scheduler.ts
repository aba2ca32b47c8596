import { Queue } from '../common/queue.ts'
import { nextTurn } from './next-turn.ts'

export type Job = () => void

/** How long work may go on before messages are read. */
const SLICE_MS = 5
/** Past this many jobs inside one another, the next waits for the present one to end. */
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
 * When none is left, the next event from outside runs, and then the next call.
 */
export class Scheduler {
  readonly #hooks: SchedulerHooks
  readonly #stack: Job[] = []
  #born: Job[] = []
  readonly #events = new Queue<Job>()
  /** Sagas at a bare `yield`: those that wait for the next turn, and those that then let calls go first. */
  #sleeping: Job[] = []
  readonly #woken: Job[] = []
  #running = false
  #nesting = 0
  #atomic = false
  /** Stopped in mid-saga to read messages. Nothing else may run until the saga goes on. */
  #paused = false
  /** Whether a pause has used up a slice without letting calls in. */
  #callsAreOwed = false
  #sliceStart = 0
  /** The turn that has been asked for, with the promises that began to wait before it and still do. */
  #turn?: { promises: number }

  constructor(hooks: SchedulerHooks) {
    this.#hooks = hooks
  }

  /** Runs a job right after the present one. From outside a job, this is `later`. */
  soon(job: Job): void {
    if (this.#running) this.#born.push(job)
    else this.later(job)
  }

  /** Runs a job once the present one and all that follows from it have ended. */
  later(job: Job): void {
    this.#events.push(job)
    this.run()
  }

  /** Runs a job, and what follows from it, before returning if it can. An `atomic` job is never paused. */
  now(job: Job, atomic = this.#atomic): void {
    if (!this.#running || this.#paused) return this.later(job)
    if (this.#nesting > MOST_NESTED) return this.soon(job)
    const [born, wasAtomic] = [this.#born, this.#atomic]
    this.#born = [job]
    this.#atomic = atomic
    this.#nesting++
    this.#work(this.#stack.length)
    this.#nesting--
    this.#atomic = wasAtomic
    this.#born = born
  }

  /** Waits for a promise. Calls do not start until it has settled, or has proved to be a real wait. */
  await(promise: PromiseLike<unknown>, then: (value: unknown, failed?: boolean) => void): void {
    const turn = this.#askForTurn()
    turn.promises++
    const settle = (value: unknown, failed?: boolean): void => {
      turn.promises--
      this.later(() => then(value, failed))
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
  run(newTurn?: boolean): void {
    if (this.#running || this.#paused) return
    this.#running = true
    try {
      if (newTurn) this.#hooks.flush(true)
      // While a turn is awaited, this may be a microtask of the slice that asked for it.
      if (!this.#turn) this.#sliceStart = performance.now()
      let firstCallAt = 0
      let tired = false
      for (let flushed = false; ;) {
        this.#work(0)
        if (this.#paused) return this.#hooks.flush(false)
        const isOpen = !this.#turn?.promises
        let job = this.#events.shift()
        if (!job && isOpen) {
          if (!tired && (job = this.#hooks.nextCall())) {
            this.#sliceStart = performance.now()
            this.#callsAreOwed = false
            tired = this.#sliceStart - (firstCallAt ||= this.#sliceStart) > SLICE_MS
            if (tired) this.#askForTurn()
          }
          job ??= this.#woken.shift()
        }
        if (job) this.#stack.push(job)
        else if (flushed) return
        // An inline page answers a flush at once, so there may be more to do after it.
        else this.#hooks.flush(isOpen && !tired && !this.#sleeping.length)
        flushed = !job
      }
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

  #isSliceOver(): boolean {
    return performance.now() - this.#sliceStart > SLICE_MS
  }

  #askForTurn(): { promises: number } {
    if (!this.#turn) {
      nextTurn(() => {
        if (this.#paused) this.#stack.push(this.#hooks.interrupt)
        this.#turn = undefined
        this.#paused = false
        this.#woken.push(...this.#sleeping.splice(0))
        this.run(true)
      })
    }
    return (this.#turn ??= { promises: 0 })
  }
}
