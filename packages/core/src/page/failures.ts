import type { Guard } from '../common/broadcast.ts'
import { isCancellation, throwUncaught, type StoreError } from '../common/errors.ts'

/** Decides who hears of a failure, so that each is heard once. */
export interface Failures {
  /** Marks an error as no failure. */
  excuse: (error: StoreError) => void
  /** Tells `onError`. Returns whether the error now counts as handled. */
  tell: (error: unknown) => boolean
  /** For a failure that has no caller: tells `onError`, or else the platform. */
  report: (error: unknown) => void
  guarded: Guard
}

export function createFailures(onError?: (error: StoreError) => void): Failures {
  const handled = new WeakSet<object>()
  const failures: Failures = {
    excuse: (error) => handled.add(error),
    tell(error) {
      if (isCancellation(error) || handled.has(error as object)) return true
      if (!onError) return false
      handled.add(Object(error) as object)
      try {
        onError(error as StoreError)
      } catch (thrown) {
        throwUncaught(thrown)
      }
      return true
    },
    report: (error) => failures.tell(error) || throwUncaught(error),
    guarded(code) {
      try {
        code()
      } catch (error) {
        failures.report(error)
      }
    },
  }
  return failures
}
