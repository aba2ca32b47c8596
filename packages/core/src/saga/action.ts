import { isFunction, isThenable } from '../common/functions.ts'
import { isEffect, isGenerator } from './effect.ts'
import type { ActionFunction, Run } from './run.ts'

export type { ActionFunction }

/** Runs an action as a saga, whatever it returns. */
export function* actionBody(run: Run, action: ActionFunction, args: unknown[]): Generator<unknown, unknown> {
  run.args ??= args
  let result = action(run.state, ...args)
  for (;;) {
    if (isThenable(result)) result = yield result
    else if (isFunction(result)) result = result(run.state)
    else if (isGenerator(result) || isEffect(result)) return yield result
    else return run.environment.commit(result, run)
  }
}
