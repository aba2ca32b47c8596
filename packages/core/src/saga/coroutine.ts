import { DEVELOPMENT } from '../common/development.ts'
import { enter, isPerformedOnReturn, perform } from './effect.ts'
import { CANCELLED, ENDED, error, value, type Body, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Task } from './run.ts'

/** What a generator did when it was last advanced: it yielded, returned or threw `value`. */
interface Step {
  value: unknown
  done?: boolean
  threw?: boolean
}

/** Drives a task's generator: does what it yields, and advances it with the outcome. */
export class Coroutine {
  outcome?: Outcome
  isCancelled = false
  isUnwinding = false
  readonly #task: Task
  #body?: Body
  #isExecuting = false
  #stopEffect: Stop | void = undefined
  /** Numbers the generator's steps and waits. What answers a wait is ignored if the number has moved on since. */
  #ticket = 0
  /** The last failure that was thrown into the generator. */
  #lastError?: Outcome

  constructor(task: Task) {
    this.#task = task
  }

  start(body: Body): void {
    this.#body = body
    this.#resumer()(value())
  }

  /** Abandons what the generator waits for, and runs its `finally` blocks. A second call does nothing. */
  cancel(): void {
    if (this.isCancelled || this.outcome) return
    this.isCancelled = true
    const resume = this.#resumer()
    this.#stopEffect?.()
    this.#task.abortController?.abort()
    // A generator that is executing cannot be told to return. `#advance` does that when it has yielded.
    if (!this.#isExecuting) resume(ENDED)
  }

  /** Abandons the present wait and begins another. Returns the callback that ends the new one. */
  #resumer(): Resume {
    const ticket = ++this.#ticket
    return (outcome) =>
      this.#task.scheduler.soon(() => {
        this.#task.scheduler.flush()
        if (ticket !== this.#ticket) return
        this.#stopEffect = undefined
        if (outcome === CANCELLED && !this.isCancelled) this.cancel()
        else this.#advance(outcome)
      })
  }

  #advance(outcome: Outcome): void {
    if (DEVELOPMENT) this.#task.run.environment.tracer?.resume(this.#task)
    const { scheduler } = this.#task
    const ticket = ++this.#ticket
    const step = this.#execute(outcome)
    // The generator's own code may have got it cancelled, which had to wait until now.
    if (ticket !== this.#ticket) this.#resumer()(ENDED)

    if (step instanceof Promise) {
      // After a cancellation, a rejection is dropped: it is most likely the AbortError that the cancellation caused.
      scheduler.await(step, (result, threw) => {
        if (ticket === this.#ticket) this.#follow(ticket, threw ? { value: result, threw } : (result as Step))
      })
    } else if (scheduler.hasWorkInHand()) scheduler.soon(() => this.#follow(ticket, step))
    else this.#follow(ticket, step)
  }

  #execute(outcome: Outcome): Step | Promise<Step> {
    const body = this.#body as Body
    const outer = enter(this.#task)
    this.#isExecuting = true
    try {
      if (outcome.kind === 'value') return body.next(outcome.value)
      if (outcome.kind === 'error') {
        this.#lastError = outcome
        return body.throw(outcome.value)
      }
      this.isUnwinding = true
      return body.return(undefined)
    } catch (thrown) {
      return { value: thrown, threw: true }
    } finally {
      this.#isExecuting = false
      enter(outer)
    }
  }

  /** Acts on a step, unless the task was cancelled in the middle of it. */
  #follow(ticket: number, { value: given, done, threw }: Step): void {
    if (ticket !== this.#ticket) {
      if (threw) this.#task.report(this.#failure(given))
    } else if (threw) this.#finish(this.#failure(given))
    else if (!done) this.#wait(given)
    else if (isPerformedOnReturn(given)) perform(this.#task, given, (outcome) => this.#finish(outcome))
    else this.#finish(value(given))
  }

  /** The one place at which a task begins to wait for what it has yielded. */
  #wait(yielded: unknown): void {
    if (DEVELOPMENT) this.#task.run.environment.tracer?.wait(this.#task, yielded)
    const resume = this.#resumer()
    if (yielded === undefined) return this.#task.scheduler.admitCalls(() => resume(value()))
    const ticket = this.#ticket
    const stop = perform(this.#task, yielded, resume)
    // The effect's own code may have got this task cancelled.
    if (ticket === this.#ticket) this.#stopEffect = stop
    else stop?.()
  }

  /** An error that the generator lets through keeps the origin that it came with. */
  #failure(thrown: unknown): Outcome {
    return error(
      thrown,
      (Object.is(this.#lastError?.value, thrown) && this.#lastError?.thrownIn) || this.#task,
    )
  }

  #finish(outcome: Outcome): void {
    this.#body = undefined
    this.outcome = this.isCancelled ? CANCELLED : outcome
    if (this.isCancelled) this.#task.report(outcome)
    this.#task.partEnded(this.outcome)
    this.#task.release()
  }
}
