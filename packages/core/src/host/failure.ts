import { cancellation } from '../common/errors.ts'
import type { Outcome } from '../saga/outcome.ts'
import type { Run } from '../saga/run.ts'

/** An error names at most so many sagas. */
const LONGEST_CHAIN = 32

/** What was thrown, and where. */
export interface Failure {
  error: unknown
  /** The action that failed, and the sagas that led to the error, innermost first. */
  place?: { action: string; sagas: string[] }
  /** Whether a promise in the worker is rejected with it too. Then only an `onError` needs to hear of it. */
  hasCaller?: boolean
}

/** Describes a run that has failed or was cancelled. */
export function failureOf({ kind, value, thrownIn }: Outcome, { action, environment }: Run): Failure {
  const sagas: string[] = []
  for (let task = thrownIn; task && sagas.length < LONGEST_CHAIN; task = task.parent) {
    if (task.name) sagas.push(task.name)
  }
  const error = kind === 'error' ? environment.explain(value, action) : cancellation(action)
  return { error, place: { action, sagas } }
}
