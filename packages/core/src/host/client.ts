import type { Delta } from '../sync/diff.ts'
import type { Failure } from './failure.ts'

/** Whoever keeps a copy of the state outside the store. serve/ makes one for each page. */
export interface Client {
  /** What it has of the state when it joins. The host reads this no more once it has opened the client. */
  readonly state: unknown
  /** Whether that came from an earlier host, and is no mere initial value. */
  readonly resumed: boolean
  /** Aborts when it has left. */
  readonly signal: AbortSignal
  /** In development, how many commits have been made since it was opened. */
  readonly commits: number
  /** Lets it in. `delta` leads from its `state` to the host's `shown`. */
  open(delta: Delta): void
  /** Turns it away. */
  close(reason: unknown): void
  /** Tells this client alone of a failure. Before it is opened, the news waits. */
  report(failure: Failure): void
}
