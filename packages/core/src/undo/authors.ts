import type { StateChange } from '../host/state.ts'
import { runsBehind, type Origin, type Run } from '../saga/run.ts'

/** Knows whose step each commit belongs to. An author is any object that stands for the same one each time. */
export class Authors {
  readonly #actions?: readonly string[]
  /** A step outlives its run, and must not keep that one's arguments and result. */
  readonly #ofRuns = new WeakMap<Run, object>()
  #writer?: { path: string }

  constructor(actions?: readonly string[]) {
    this.#actions = actions
  }

  /** Returns the new author, if this run is a dispatch that makes a step of its own. */
  noteRun(run: Run): object | undefined {
    const counts = this.#actions ? this.#actions.includes(run.action) : !run.action.startsWith('@')
    if (!counts || this.ofDispatch(run.origin)) return undefined
    this.#ofRuns.set(run, {})
    return this.#ofRuns.get(run)
  }

  ofDispatch(origin: Origin): object | undefined {
    return runsBehind(origin)
      .map((run) => this.#ofRuns.get(run))
      .find(Boolean)
  }

  /** For a page's own write. `latest` has the authors of the top step, which a `setIn` to the same path adds to. */
  ofWrite({ action, origin }: StateChange, latest: object[]): object | undefined {
    if (!origin.page) return undefined
    if (action === '@setState') return {}
    if (action !== '@setIn') return undefined
    const path = JSON.stringify(origin.path?.map(String))
    if (this.#writer?.path !== path || !latest.includes(this.#writer)) this.#writer = { path }
    return this.#writer
  }

  /** Makes the next `setIn` begin a step. */
  endWrites(): void {
    this.#writer = undefined
  }
}
