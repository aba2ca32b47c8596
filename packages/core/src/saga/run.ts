import type { Dictionary } from '../common/values.ts'
import type { Body } from './coroutine.ts'
import type { Outcome } from './outcome.ts'
import type { Job, Scheduler } from './scheduler.ts'
import { Task } from './task.ts'

/** The part of the state that an action sees and commits to. */
export interface Scope {
  read(state: unknown): unknown
  /** Turns what an action returned into a patch or a replacement of the whole state, or into nothing. */
  write(state: unknown, result: unknown, action: string): unknown
}

/** What sagas need from the store around them. */
export interface Environment {
  readonly scheduler: Scheduler
  readonly context: Dictionary
  /** Every run that has yet to settle. */
  readonly runs: Set<Run>
  getState(): unknown
  commit(result: unknown, run: Run): void
  /** Calls back after each commit. Returns an unsubscriber. */
  onCommit(listener: () => void): () => void
  /** Throws unless the store has an action of this name. */
  assertDeclared(action: string): void
  /** Starts an action. `settled` hears how it came out, once its cleanup is over. */
  startAction(action: string, args: unknown[], origin: Origin, settled: (outcome: Outcome) => void): Run
  /** Hears of each action after its synchronous part. The first `take` sets it. */
  announce?: (action: string, args: unknown[]) => void
  /** Takes a failure that has no caller. */
  report(failure: Outcome, run: Run): void
}

/** Who started a run. */
export interface Origin {
  /** The task that waits for it. */
  caller?: Task
  /** Passed on to what the run starts. Sagas never look inside. */
  page?: unknown
  /** The page's id for the dispatch. */
  call?: number
}

/** One run of an action, or of a spawned saga: a tree of tasks, which settles when the last has cleaned up. */
export class Run {
  readonly environment: Environment
  readonly action: string
  readonly scope: Scope
  readonly origin: Origin
  readonly task: Task
  /** Those of the dispatch that this run stems from. Each dispatch has an array of its own. */
  args?: unknown[]
  #holds = 1
  readonly #whenSettled: Job[] = []

  constructor(environment: Environment, action: string, scope: Scope, origin: Origin, name?: string) {
    this.environment = environment
    this.action = action
    this.scope = scope
    this.origin = origin
    this.task = new Task(this, () => this.release(), name, origin.caller)
    environment.runs.add(this)
  }

  get state(): unknown {
    return this.scope.read(this.environment.getState())
  }

  start(body: Body): void {
    this.task.start(body)
  }

  /** Keeps the run from settling until the matching `release`. */
  hold(): void {
    this.#holds++
  }

  release(): void {
    if (--this.#holds) return
    this.environment.runs.delete(this)
    for (const job of this.#whenSettled.splice(0)) this.environment.scheduler.soon(job)
  }

  whenSettled(job: Job): void {
    this.#whenSettled.push(job)
  }
}
