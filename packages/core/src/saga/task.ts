import { DEVELOPMENT } from '../common/development.ts'
import { Coroutine } from './coroutine.ts'
import { CANCELLED, type Body, type Outcome, type Resume, type Stop } from './outcome.ts'
import type { Run, Task } from './run.ts'
import type { Job, Scheduler } from './scheduler.ts'

let tasksBegun = 0

/** That of the task which began last, in any store. */
export const lastTaskSerial = (): number => tasksBegun

/** Takes a task through its life. `Task` describes that, and the members. */
export class RunningTask implements Task {
  readonly run: Run
  readonly scheduler: Scheduler
  readonly serial = ++tasksBegun
  readonly name?: string
  readonly parent?: Task
  readonly coroutine: Coroutine = new Coroutine(this)
  outcome?: Outcome
  strand: Task = this
  promises = 0
  // The effects that need these add them.
  declare forks?: Set<Task>
  declare joiners?: Set<Resume>
  declare abortController?: AbortController
  declare resources?: Set<() => void>
  declare heir?: Task | null
  declare cleanups?: Job[]
  cleanupsDue = 0
  cleansUpAfter?: Task
  /** Tells the owner of the outcome, ahead of any joiners. */
  #onEnd: Resume
  /** The outcome, from the moment at which nothing can change it. */
  #decided?: Outcome
  /** What keeps the task from being over: its end, its generator, and each child that is not over. */
  #holds = 2

  constructor(run: Run, onEnd: Resume, name?: string, parent?: Task) {
    this.run = run
    this.scheduler = run.environment.scheduler
    this.#onEnd = onEnd
    this.name = name
    this.parent = parent
    this.cleansUpAfter = parent?.cleansUpAfter
    parent?.hold()
    if (DEVELOPMENT) run.environment.tracer?.start(this)
  }

  isRunning(): boolean {
    return !this.#decided
  }

  isCancelled(): boolean {
    return this.coroutine.isCancelled || this.#decided === CANCELLED
  }

  result(): unknown {
    return this.#decided?.kind === 'value' ? this.#decided.value : undefined
  }

  cancel(): void {
    if (DEVELOPMENT) this.run.environment.tracer?.cancel(this)
    this.scheduler.urgently(() => this.#cutShort(CANCELLED))
  }

  start(body: Body): void {
    this.coroutine.start(body)
  }

  call(body: Body, resume: Resume, name?: string): Stop {
    const child = new RunningTask(this.run, resume, name, this)
    child.strand = this.strand
    child.start(body)
    return () => {
      child.#onEnd = (outcome) => this.report(outcome)
      child.cancel()
    }
  }

  partEnded(outcome: Outcome): void {
    const result = this.coroutine.outcome
    if (outcome.kind === 'error') this.#cutShort(outcome)
    else if (result && this.isRunning() && !this.forks?.size) this.#end(result)
    else this.#closeResources()
  }

  hold(): void {
    this.#holds++
  }

  release(): void {
    if (--this.#holds) return
    const cleanup = this.cleanups?.pop()
    // The child that it starts holds this task again, so its end leads back here.
    if (cleanup) return cleanup()
    if (!this.outcome) this.#announce(this.#decided as Outcome)
    if (DEVELOPMENT) this.run.environment.tracer?.over(this)
    if (this === this.run.task) this.run.settle()
    const { parent } = this
    if (parent) this.scheduler.soon(() => parent.release())
  }

  report(outcome: Outcome): void {
    if (outcome.kind === 'error') this.run.environment.report(outcome, this.run)
  }

  #cutShort(outcome: Outcome): void {
    if (this.#decided) return this.report(outcome)
    this.#decided = outcome
    this.coroutine.cancel()
    // The generator may have finished, and left its signal with the forks.
    this.abortController?.abort()
    for (const fork of this.forks ?? []) fork.cancel()
    // By then, each `finally` block has run up to its first wait.
    this.scheduler.soon(() => this.#end(outcome))
  }

  #end(outcome: Outcome): void {
    this.#decided = outcome
    if (!this.cleanupsDue) this.#announce(outcome)
    this.release()
  }

  #announce(outcome: Outcome): void {
    this.outcome = outcome
    this.scheduler.soon(() => this.#onEnd(outcome))
    for (const joiner of this.joiners ?? []) joiner(outcome)
    this.#closeResources()
  }

  #closeResources(): void {
    if (this.outcome && this.coroutine.outcome) for (const close of this.resources ?? []) close()
  }
}
