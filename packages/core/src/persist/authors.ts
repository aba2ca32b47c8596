import type { Origin, Run } from '../saga/run.ts'

/** Stands for one dispatch, with the actions that it calls. */
export function authorOf(origin: Origin): Origin {
  return origin.caller ? authorOf(origin.caller.run.origin) : origin
}

/** Whether a run is the root saga's, or one that it has spawned or called. */
export function isOfRootSaga({ origin, action }: Run): boolean {
  return origin.caller ? isOfRootSaga(origin.caller.run) : action === '@start'
}
