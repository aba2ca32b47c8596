import { enter, isEffect, perform } from './effect.ts'
import { CANCELLED, ENDED, error, value, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Task } from './task.ts'

export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>

/** What a generator did when it was last advanced: it yielded, returned or threw `value`. */
interface Step {
  value: unknown
  done?: boolean
  threw?: boolean
}

/** Drives a task's generator: does what it yields, and advances it with the outcome. */
export class Coroutine {
  /** Set when the generator has finished. */
  outcome?: Outcome
  isCancelled = false
  /** Whether the generator has been told to return, and so runs only `finally` blocks. */
  isUnwinding = false
  readonly #task: Task
  #body?: Body
  #isExecuting = false
  #stopEffect: Stop | void = undefined
  /** Changes whenever the generator stops waiting for something, so that a late answer finds its ticket void. */
  #ticket = 0
  #lastError?: Outcome

  constructor(task: Task) {
    this.#task = task
  }

  start(body: Body): void {
    this.#body = body
    this.#resumer()(value())
  }

  /** Abandons what the generator waits for, and runs its `finally` blocks. Nothing interrupts those. */
  cancel(): void {
    if (this.isCancelled || this.outcome) return
    this.isCancelled = true
    const resume = this.#resumer()
    this.#stopEffect?.()
    this.#task.abortController?.abort()
    // A generator that is executing cannot be told to return. `#advance` does that when it has yielded.
    if (!this.#isExecuting) resume(ENDED)
  }

  /** Voids the present wait, and returns the callback that ends the next. */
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
    const { scheduler } = this.#task
    const ticket = ++this.#ticket
    const step = this.#execute(outcome)
    if (ticket !== this.#ticket) this.#resumer()(ENDED)

    if (step instanceof Promise) {
      // Once cancelled, this is like any abandoned promise: its rejection is most likely the abort itself.
      scheduler.await(step, (result, threw) => {
        if (ticket === this.#ticket) this.#follow(ticket, threw ? { value: result, threw } : (result as Step))
      })
    } else if (scheduler.hasWorkInHand) scheduler.soon(() => this.#follow(ticket, step))
    else this.#follow(ticket, step)
  }

  #execute(outcome: Outcome): Step | Promise<Step> {
    const body = this.#body as Body
    const outer = enter(this.#task)
    this.#isExecuting = true
    try {
      if (outcome.kind === 'value') return body.next(outcome.value)
      if (outcome.kind === 'error') return body.throw((this.#lastError = outcome).value)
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
    else if (isEffect(given) && given.type === 'put') perform(this.#task, given, (put) => this.#finish(put))
    else this.#finish(value(given))
  }

  #wait(yielded: unknown): void {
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
    return error(thrown, (Object.is(this.#lastError?.value, thrown) && this.#lastError?.origin) || this.#task)
  }

  #finish(outcome: Outcome): void {
    this.#body = undefined
    this.outcome = this.isCancelled ? CANCELLED : outcome
    if (this.isCancelled) this.#task.report(outcome)
    this.#task.partEnded(this.outcome)
    this.#task.run.release()
  }
}
