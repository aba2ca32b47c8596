import { cancellation } from '../common/errors.ts'
import { isFunction, isThenable } from '../common/functions.ts'
import type { Seam } from '../host/seam.ts'
import { effect, instant } from '../saga/effect.ts'
import { cancelled } from '../saga/effects/tasks.ts'
import type { Run } from '../saga/run.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Attribute, Cause } from './follow.ts'
import type { ReduxStore } from './types.ts'

export type ReduxDispatch = (action: unknown) => unknown

/** Takes the arguments that middleware gives a thunk, and returns them with `wrap` around their `dispatch`. */
export type WrapThunkArgs = (args: unknown[], wrap: (dispatch: ReduxDispatch) => ReduxDispatch) => unknown[]

/** Redux Toolkit adds these methods to the promises of its thunks. */
interface ThunkPromise extends PromiseLike<unknown> {
  unwrap?(): PromiseLike<unknown>
  abort?(): void
}

const runOfTask = /* @__PURE__ */ instant((task) => task.run)

/** Makes the saga that dispatches an action or a thunk to `store`, and ends as that does. */
export function createDispatcher(
  host: Seam,
  store: ReduxStore,
  attribute: Attribute,
  wrapThunkArgs: WrapThunkArgs,
): (action: unknown) => Generator<unknown, unknown> {
  /** A thunk gets such a `dispatch` too, so that what it dispatches after an `await` keeps its cause. */
  function withCause(cause: Cause, dispatch: ReduxDispatch): ReduxDispatch {
    const wrap = (inner: ReduxDispatch): ReduxDispatch => withCause(cause, inner)
    const traced = (thunk: (...args: unknown[]) => unknown): unknown =>
      Object.assign((...args: unknown[]) => thunk(...wrapThunkArgs(args, wrap)), thunk)
    return (action) => attribute(cause, () => dispatch(isFunction(action) ? traced(action) : action))
  }

  return function* redux(action) {
    const { action: name, origin } = (yield effect('run', runOfTask)) as Run
    const failures: unknown[] = []
    const cause: Cause = { action: name, origin, fail: (error) => failures.push(error) }
    let result: unknown
    try {
      result = withCause(cause, (next) => store.dispatch(next as never))(action)
      if (isThenable(result)) result = yield outcomeOf(result, name)
      // Redux hands back the action object, which the page has no use for.
      else if (!isFunction(action) && isPlainObject(result) && 'type' in result) result = undefined
    } finally {
      cause.fail = (error) => host.report({ error })
      if (yield* cancelled()) {
        for (const failure of failures) cause.fail(failure)
        yield abort(result as ThunkPromise | undefined)
      }
    }
    if (failures.length) throw failures[0]
    return result
  }
}

async function outcomeOf(promise: ThunkPromise, action: string): Promise<unknown> {
  try {
    return await (promise.unwrap?.() ?? promise)
  } catch (error) {
    // A thunk that its `condition` skipped was dropped, as by a policy, and has not failed.
    throw (error as Error | undefined)?.name === 'ConditionError' ? cancellation(action) : error
  }
}

/** Settles once a thunk that can be aborted has told the reducers so. */
function abort(promise?: ThunkPromise): Promise<unknown> | null {
  if (!promise?.abort) return null
  promise.abort()
  return Promise.allSettled([promise])
}
