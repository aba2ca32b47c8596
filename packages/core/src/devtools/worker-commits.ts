import { DEVELOPMENT } from '../common/development.ts'
import { throwUncaught } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import { internals } from '../page/internals.ts'
import type { Mirror } from '../page/mirror.ts'
import type { Store } from '../page/types.ts'

/** A commit as the worker made it. */
export interface WorkerCommit {
  /** Counts the worker's commits since the page connected. 0 is a new connection's first state. */
  number: number
  state: unknown
  action: string
  /** The id of this page's call that made it, or 0. */
  call: number
}

type Listener = (commit: WorkerCommit) => void

const listenersOf = /* @__PURE__ */ new WeakMap<Mirror, Set<Listener>>()

/**
 * Calls the listener for each commit that arrives. Unlike `subscribe`, it tells of a `setState` when the worker has
 * taken it, and no state has unacknowledged patches on top: each is one that the worker can go back to.
 */
export function onWorkerCommit(store: Store, listener: Listener): () => void {
  const { mirror } = internals(store)
  const listeners = listenersOf.get(mirror) ?? intercept(mirror)
  listeners.add(listener)
  // Commits merge in the worker unless the page has a subscriber.
  const unsubscribe = store.subscribe(() => ignore())
  return () => {
    listeners.delete(listener)
    unsubscribe()
  }
}

/** Done from here, so that a page without a debugger carries no code for it. */
function intercept(mirror: Mirror): Set<Listener> {
  const listeners = new Set<Listener>()
  const receive = mirror.receive.bind(mirror)
  mirror.receive = (state, action, call = 0, ended) => {
    // A production build does not count them itself.
    if (!DEVELOPMENT) mirror.commits = action === '@init' && !call ? 0 : (mirror.commits ?? 0) + 1
    const number = mirror.commits ?? 0
    try {
      for (const listener of listeners) listener({ number, state, action, call })
    } catch (error) {
      throwUncaught(error)
    }
    receive(state, action, call, ended)
  }
  listenersOf.set(mirror, listeners)
  return listeners
}
