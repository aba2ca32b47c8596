import { ignore } from '../common/values.ts'
import { enter, isEffect, perform } from './effect.ts'
import { CANCELLED, error, value, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Run } from './run.ts'
import type { Scheduler } from './scheduler.ts'

export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>

/**
 * A generator (its body) and the tasks that it forked. It ends when all of them have, or at once when it is
 * cancelled or one of them fails. A body's `finally` blocks may outlast that; the task's run waits for them.
 */
export class Task {
  readonly run: Run
  readonly scheduler: Scheduler
  /** For the chain of sagas in an error. */
  readonly name?: string
  readonly parent?: Task
  /** Set when the task has ended. */
  outcome?: Outcome
  /** Tells the owner of the outcome, ahead of any joiners. */
  onEnd: Resume = ignore
  joiners?: Set<Resume>
  /** Each is called once the task has ended and its body has cleaned up. */
  resources?: Set<() => void>
  abortController?: AbortController
  /** Whether the body has been told to return, and so runs only `finally` blocks. */
  isUnwinding = false

  #body?: Body
  #bodyOutcome?: Outcome
  #bodyCancelled = false
  #forks?: Set<Task>
  /** The outcome that cut the task short. */
  #abort?: Outcome
  #stopEffect: Stop | void = undefined
  /** Changes whenever the body stops waiting for something, so that a late answer finds its ticket void. */
  #ticket = 0
  #isExecuting = false
  #lastError?: Outcome

  constructor(run: Run, name?: string, parent?: Task) {
    this.run = run
    this.scheduler = run.environment.scheduler
    this.name = name
    this.parent = parent
  }

  isRunning(): boolean {
    return !this.outcome && !this.#abort
  }

  isCancelled(): boolean {
    return this.#bodyCancelled || this.#abort === CANCELLED
  }

  result(): unknown {
    return this.outcome?.kind === 'value' ? this.outcome.value : undefined
  }

  cancel(): void {
    this.scheduler.soon(() => this.#cutShort(CANCELLED))
  }

  start(body: Body): void {
    this.#body = body
    this.run.hold()
    this.#resumer()(value())
  }

  /** Runs a generator as a child that this task waits for. */
  call(body: Body, resume: Resume, name?: string): Stop {
    const child = new Task(this.run, name, this)
    child.onEnd = resume
    child.start(body)
    return () => child.abandon()
  }

  /** Runs a generator as a child beside this task. If `isolated`, its failure is reported instead of rising. */
  fork(body: Body, name?: string, isolated?: boolean): Task {
    const child = new Task(this.run, name, this)
    const forks = (this.#forks ??= new Set()).add(child)
    child.onEnd = (outcome) => {
      forks.delete(child)
      if (outcome.kind === 'error' && !isolated) return this.#cutShort(outcome)
      this.#report(outcome)
      this.#endIfDone()
    }
    child.start(body)
    return child
  }

  /** Cancels a child that nothing waits for any more. */
  abandon(): void {
    this.onEnd = (outcome) => this.#report(outcome)
    this.cancel()
  }

  /** Runs user code that has no saga to throw into, and reports what it throws. */
  guard(code: () => void): void {
    try {
      code()
    } catch (thrown) {
      this.#report(error(thrown, this))
    }
  }

  /** Returns the callback with which the body's present wait ends. */
  #resumer(): Resume {
    const ticket = ++this.#ticket
    return (outcome) => this.scheduler.soon(() => ticket === this.#ticket && this.#resume(outcome))
  }

  #resume(outcome: Outcome): void {
    this.#stopEffect = undefined
    if (outcome.kind === 'cancelled') {
      // A cleanup that waited for a cancelled task has nothing left to wait for.
      if (this.#bodyCancelled) this.#advance('return')
      else this.#cancelBody()
    } else if (outcome.kind === 'ended') this.#advance('return')
    else if (outcome.kind === 'value') this.#advance('next', outcome.value)
    else this.#advance('throw', (this.#lastError = outcome).value)
  }

  #advance(method: 'next' | 'throw' | 'return', input?: unknown): void {
    const ticket = ++this.#ticket
    const proceed = (step: unknown, failed?: boolean): void => {
      if (ticket === this.#ticket) {
        if (failed) this.#finishBody(this.#failure(step))
        else this.#proceed(step as IteratorResult<unknown>)
      } else if (isExecuting) this.#unwind(failed && this.#failure(step))
    }

    this.isUnwinding ||= method === 'return'
    this.scheduler.flush()
    const outer = enter(this)
    let isExecuting = (this.#isExecuting = true)
    let step: unknown
    let failed = false
    try {
      step = (this.#body as Generator)[method](input)
    } catch (thrown) {
      step = thrown
      failed = true
    }
    this.#isExecuting = false
    enter(outer)

    if (failed || !(step instanceof Promise)) return proceed(step, failed)
    if (ticket !== this.#ticket) this.#unwind()
    isExecuting = false
    this.scheduler.await(step, proceed)
  }

  #proceed({ done, value: yielded }: IteratorResult<unknown>): void {
    if (done) {
      if (!isEffect(yielded) || yielded.type !== 'put') return this.#finishBody(value(yielded))
      perform(this, yielded, (outcome) => this.#finishBody(outcome))
    } else {
      const resume = this.#resumer()
      if (yielded === undefined) this.scheduler.admitCalls(() => resume(value()))
      else this.#wait(yielded, resume)
    }
  }

  #wait(yielded: unknown, resume: Resume): void {
    const ticket = this.#ticket
    const outer = enter(this)
    const stop = perform(this, yielded, resume)
    enter(outer)
    // The effect's own code may have got this task cancelled.
    if (ticket === this.#ticket) this.#stopEffect = stop
    else stop?.()
  }

  /** An error that the body lets through keeps the origin that it came with. */
  #failure(thrown: unknown): Outcome {
    return error(thrown, (Object.is(this.#lastError?.value, thrown) && this.#lastError?.origin) || this)
  }

  #cancelBody(): void {
    if (this.#bodyCancelled || this.#bodyOutcome) return
    this.#bodyCancelled = true
    this.#ticket++
    this.#stopEffect?.()
    this.abortController?.abort()
    // A generator that is executing cannot be told to return. `#advance` does that when it has yielded.
    if (!this.#isExecuting) this.#unwind()
  }

  #unwind(failure?: Outcome | false): void {
    if (failure) this.#report(failure)
    this.scheduler.soon(() => this.#advance('return'))
  }

  #finishBody(outcome: Outcome): void {
    this.#body = undefined
    this.#bodyOutcome = this.#bodyCancelled ? CANCELLED : outcome
    if (this.#bodyCancelled) this.#report(outcome)
    if (this.#bodyOutcome.kind === 'error') this.#cutShort(outcome)
    else this.#endIfDone()
    this.#release()
    this.run.release()
  }

  #cutShort(outcome: Outcome): void {
    if (!this.isRunning()) return this.#report(outcome)
    this.#abort = outcome
    this.#cancelBody()
    for (const fork of this.#forks ?? []) fork.cancel()
    this.scheduler.soon(() => this.#end(outcome))
  }

  #endIfDone(): void {
    if (this.isRunning() && this.#bodyOutcome && !this.#forks?.size) this.#end(this.#bodyOutcome)
  }

  #end(outcome: Outcome): void {
    this.outcome = outcome
    this.scheduler.soon(() => this.onEnd(outcome))
    for (const joiner of this.joiners ?? []) joiner(outcome)
    this.#release()
  }

  #release(): void {
    if (this.outcome && this.#bodyOutcome) for (const close of this.resources ?? []) this.guard(close)
  }

  /** For an outcome that nothing waits for. */
  #report(outcome: Outcome): void {
    if (outcome.kind === 'error') this.run.environment.report(outcome, this.run)
  }
}
