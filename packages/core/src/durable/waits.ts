import type { Scheduler } from '../saga/scheduler.ts'

const SHORTEST_MS = 1000
const LONGEST_MS = 60_000

/** How long to wait after so many failures in a row: 1 to 2 s after the first, and twice that after each further one. */
export function msAfter(failures: number): number {
  const longest = Math.min(SHORTEST_MS * 2 ** failures, LONGEST_MS)
  return (longest / 2) * (1 + Math.random())
}

/** Resolves after so many milliseconds, or as soon as the signal has aborted. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve()
    const timer = setTimeout(end, ms)
    signal.addEventListener('abort', end)
    function end(): void {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
  })
}

/** Runs a job between the store's sagas, and gives what it returns or throws. */
export function inTurn<Result>(scheduler: Readonly<Scheduler>, job: () => Result): Promise<Result> {
  return new Promise((resolve, reject) => {
    scheduler.later(() => {
      try {
        resolve(job())
      } catch (error) {
        reject(error)
      }
    })
  })
}
