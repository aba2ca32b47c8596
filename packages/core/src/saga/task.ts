import { Coroutine, type Body } from './coroutine.ts'
import { CANCELLED, error, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Run } from './run.ts'
import type { Scheduler } from './scheduler.ts'

/**
 * A generator and the tasks that it forked: its parts. It ends when all of them have, or at once when it is
 * cancelled or one of them fails. The generator's `finally` blocks may outlast that; the task's run waits for them.
 */
export class Task {
  readonly run: Run
  readonly scheduler: Scheduler
  readonly coroutine: Coroutine = new Coroutine(this)
  /** For the chain of sagas in an error. */
  readonly name?: string
  readonly parent?: Task
  /** Set when the task has ended. */
  outcome?: Outcome
  /** Tells the owner of the outcome, ahead of any joiners. */
  onEnd: Resume
  // Only the effects that need these make them.
  forks?: Set<Task>
  joiners?: Set<Resume>
  abortController?: AbortController
  /** Each is called once the task has ended and its generator has cleaned up. */
  resources?: Set<() => void>
  /** The outcome that cut the task short. */
  #abort?: Outcome

  constructor(run: Run, onEnd: Resume, name?: string, parent?: Task) {
    this.run = run
    this.scheduler = run.environment.scheduler
    this.onEnd = onEnd
    this.name = name
    this.parent = parent
  }

  isRunning(): boolean {
    return !this.outcome && !this.#abort
  }

  isCancelled(): boolean {
    return this.coroutine.isCancelled || this.#abort === CANCELLED
  }

  result(): unknown {
    return this.outcome?.kind === 'value' ? this.outcome.value : undefined
  }

  cancel(): void {
    this.scheduler.urgently(() => this.#cutShort(CANCELLED))
  }

  start(body: Body): void {
    this.run.hold()
    this.coroutine.start(body)
  }

  /** Runs a generator as a child that this task waits for. */
  call(body: Body, resume: Resume, name?: string): Stop {
    const child = new Task(this.run, resume, name, this)
    child.start(body)
    return () => {
      child.onEnd = (outcome) => this.report(outcome)
      child.cancel()
    }
  }

  /** Hears that the generator or a fork has ended. */
  partEnded(outcome: Outcome): void {
    const result = this.coroutine.outcome
    if (outcome.kind === 'error') this.#cutShort(outcome)
    else if (result && this.isRunning() && !this.forks?.size) this.#end(result)
    else this.#release()
  }

  /** Reports an outcome that nothing waits for, if it is a failure. */
  report(outcome: Outcome): void {
    if (outcome.kind === 'error') this.run.environment.report(outcome, this.run)
  }

  /** Runs user code that has no saga to throw into, and reports what it throws. */
  guard(code: () => void): void {
    try {
      code()
    } catch (thrown) {
      this.report(error(thrown, this))
    }
  }

  #cutShort(outcome: Outcome): void {
    if (!this.isRunning()) return this.report(outcome)
    this.#abort = outcome
    this.coroutine.cancel()
    // The generator may have finished, and left its signal with the forks.
    this.abortController?.abort()
    for (const fork of this.forks ?? []) fork.cancel()
    this.scheduler.soon(() => this.#end(outcome))
  }

  #end(outcome: Outcome): void {
    this.outcome = outcome
    this.scheduler.soon(() => this.onEnd(outcome))
    for (const joiner of this.joiners ?? []) joiner(outcome)
    this.#release()
  }

  #release(): void {
    if (this.outcome && this.coroutine.outcome) for (const close of this.resources ?? []) this.guard(close)
  }
}
