import { ignore } from '../common/functions.ts'
import { internals } from '../page/internals.ts'
import type { WorkerCommit } from '../page/mirror.ts'
import type { Store } from '../page/types.ts'

export type { WorkerCommit }

/**
 * Calls the listener for each commit that arrives. Unlike `subscribe`, it tells of a `setState` when the worker has
 * taken it, and no state has unacknowledged patches on top: each is one that the worker can go back to.
 */
export function onWorkerCommit(store: Store, listener: (commit: WorkerCommit) => void): () => void {
  const { taps } = internals(store).mirror
  taps.add(listener)
  // Commits merge in the worker unless the page has a subscriber.
  const unsubscribe = store.subscribe(() => ignore())
  return () => {
    taps.delete(listener)
    unsubscribe()
  }
}
