import { ignore } from '../common/functions.ts'
import type { Environment, Origin, Run, Scope, Task } from './run.ts'
import type { Job } from './scheduler.ts'
import { RunningTask } from './task.ts'

/** A run from its start until it has settled. `Run` describes the members. */
export class TaskTree implements Run {
  readonly environment: Environment
  readonly action: string
  readonly scope: Scope
  readonly origin: Origin
  readonly task: Task
  args?: unknown[]
  readonly #whenSettled: Job[] = []

  constructor(environment: Environment, action: string, scope: Scope, origin: Origin, name?: string) {
    this.environment = environment
    this.action = action
    this.scope = scope
    this.origin = origin
    origin.run = this
    this.task = new RunningTask(this, ignore, name, origin.caller)
    environment.runs.add(this)
  }

  get state(): unknown {
    return this.scope.read(this.environment.getState())
  }

  whenSettled(job: Job): void {
    this.#whenSettled.push(job)
  }

  settle(): void {
    this.environment.runs.delete(this)
    for (const job of this.#whenSettled.splice(0)) this.environment.scheduler.soon(job)
  }
}
