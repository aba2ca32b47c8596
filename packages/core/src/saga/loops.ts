import { error, value, type Resume, type Stop } from './outcome.ts'
import { LONGEST_SERIES } from './rota.ts'
import type { Task } from './run.ts'

/*
 * A promise that settles at once, and a take from a channel that has a value, are no real waits. A loop of them would keep
 * the store to itself, so there each is as good as a bare `yield`.
 */

export function awaitPromise(
  { scheduler, strand }: Task,
  promise: PromiseLike<unknown>,
  resume: Resume,
): void {
  // Counted from here, promises that are awaited side by side count as one.
  const count = strand.promises + 1
  scheduler.await(promise, (result, failed) => {
    const outcome = failed ? error(result) : value(result)
    strand.promises = count
    if (count > LONGEST_SERIES) scheduler.admitCalls(() => resume(outcome))
    else resume(outcome)
  })
}

/** Calls `take` once others have had their turn. The value stays in its channel meanwhile, so a stop does not lose it. */
export function takeInTurn({ scheduler, coroutine }: Task, take: () => Stop | void): Stop | void {
  if (coroutine.isUnwinding || !scheduler.owesTurn()) return take()
  let isWanted = true
  let stop: Stop | void
  scheduler.admitCalls(() => isWanted && (stop = take()))
  return () => {
    isWanted = false
    stop?.()
  }
}
