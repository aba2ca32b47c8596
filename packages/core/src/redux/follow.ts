import { storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import type { Seam } from '../host/seam.ts'
import type { Origin } from '../saga/run.ts'
import type { ReduxStore } from './types.ts'

const READ_ONLY = 'Only its reducers can change the state of a Redux store. Dispatch an action instead.'

/** What a change of the Redux state is put down to. */
export interface Cause {
  action: string
  origin: Origin
  /** Takes the error of a state that could not be committed. */
  fail(error: unknown): void
}

/** Runs `work`, and puts the changes that it makes at once down to `cause`. */
export type Attribute = (cause: Cause, work: () => unknown) => unknown

/** Makes a host's state follow a Redux store's, until the host stops. */
export function follow(host: Seam, store: ReduxStore): Attribute {
  const outside: Cause = { action: '@redux', origin: {}, fail: (error) => host.report({ error }) }
  let cause = outside
  let latest: unknown
  let isStopped = false

  function commit(): void {
    if (isStopped) return
    latest = store.getState()
    try {
      host.commit(replace(latest), cause.action, cause.origin)
    } catch (error) {
      // Thrown from here, it would keep Redux from telling its other listeners.
      cause.fail(error)
    }
    host.scheduler.flush()
  }

  function catchUp(): void {
    if (!Object.is(store.getState(), latest)) commit()
  }

  commit()
  const unsubscribe = store.subscribe(() => (cause === outside ? catchUp() : commit()))
  host.use(
    {
      check(state) {
        if (!Object.is(state, latest)) throw storeError('READ_ONLY', READ_ONLY)
      },
      stop() {
        isStopped = true
        unsubscribe()
      },
    },
    'source',
  )

  return (inner, work) => {
    const outer = cause
    cause = inner
    try {
      return work()
    } finally {
      // An enhancer may put off telling the listeners, as Redux Toolkit's batching does.
      catchUp()
      cause = outer
    }
  }
}
