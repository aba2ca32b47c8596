import type { StateChange } from '../host/state.ts'
import type { Origin, Run } from '../saga/run.ts'

/** Knows whose step each commit belongs to. An author is any object that stands for the same one each time. */
export class Authors {
  readonly #actions?: readonly string[]
  /** The dispatch that each run is part of, by the origin that its commits carry. */
  readonly #dispatches = new WeakMap<Origin, object>()
  #writer?: { path: string }

  constructor(actions?: readonly string[]) {
    this.#actions = actions
  }

  /** Returns the new author, if this run is a dispatch that makes a step of its own. */
  noteRun({ action, origin }: Run): object | undefined {
    const caller = origin.caller && this.#dispatches.get(origin.caller.run.origin)
    const counts = this.#actions ? this.#actions.includes(action) : !action.startsWith('@')
    const author = caller ?? (counts ? {} : undefined)
    if (author) this.#dispatches.set(origin, author)
    return caller ? undefined : author
  }

  ofDispatch({ origin }: StateChange): object | undefined {
    return this.#dispatches.get(origin)
  }

  /** For a page's own write. `latest` is the author of the top step, which a `setIn` to the same path adds to. */
  ofWrite({ action, origin }: StateChange, latest?: object): object | undefined {
    if (!origin.page) return undefined
    if (action === '@setState') return {}
    if (action !== '@setIn') return undefined
    const path = JSON.stringify(origin.path?.map(String))
    if (this.#writer !== latest || this.#writer?.path !== path) this.#writer = { path }
    return this.#writer
  }

  /** Makes the next `setIn` begin a step. */
  endWrites(): void {
    this.#writer = undefined
  }
}
