import { runsBehind, type Origin, type Run } from '../saga/run.ts'

/** Stands for one dispatch, with the actions that it calls. */
export const dispatchOf = (origin: Origin): Origin => runsBehind(origin)[0]?.origin ?? origin

/** Whether a run is the root saga's, or one that it has spawned or called. */
export const isOfRootSaga = (run: Run): boolean => (runsBehind(run.origin)[0] ?? run).action === '@start'
