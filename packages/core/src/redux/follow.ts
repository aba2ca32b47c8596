import { storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { ignore } from '../common/values.ts'
import type { Host } from '../host/host.ts'
import { rootScope } from '../host/state.ts'
import { toWire } from '../protocol/wire-error.ts'
import { effect } from '../saga/effect.ts'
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
export function follow(host: Host, store: ReduxStore): Attribute {
  const outside: Cause = { action: '@redux', origin: {}, fail: (error) => host.tellPages(toWire(error)) }
  let cause = outside
  let latest: unknown

  function commit(): void {
    latest = store.getState()
    if (host.early) host.early.updates = [replace(latest)]
    else if (!host.refusal) {
      try {
        host.state.commit(replace(latest), cause.action, cause.origin)
      } catch (error) {
        // Thrown from here, it would keep Redux from telling its other listeners.
        cause.fail(error)
      }
      host.scheduler.flush()
    }
  }

  function catchUp(): void {
    if (!Object.is(store.getState(), latest)) commit()
  }

  // Every commit passes through the view, so this also stops those of the worker's own `put` and `setState`.
  // With a view, the page's initial state is a placeholder and not merged in.
  const { view = (state) => state } = host.options
  host.options.view = (state) => {
    if (!Object.is(state, latest)) throw storeError('READ_ONLY', READ_ONLY)
    return view(state)
  }
  host.readOnly = READ_ONLY

  commit()
  // A host that stops cancels its runs, and cancelling this effect unsubscribes.
  const listen = (): unknown =>
    effect('subscribe', () => store.subscribe(() => (cause === outside ? catchUp() : commit())))
  host.scheduler.later(() => host.startRun(outside.action, { fn: listen, scope: rootScope }, [], {}, ignore))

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
