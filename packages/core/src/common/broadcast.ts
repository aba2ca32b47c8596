import { storeError } from './errors.ts'

/** Listeners may answer a commit with a commit this many times in a row. */
const MOST_ECHOES = 10_000

/** Runs the user's code, and reports what it throws. */
export type Guard = (code: () => unknown) => void

/** Calls the listeners that are there now, unless an earlier one removes them. */
export function tellEach<News>(listeners: Set<(news: News) => void>, news: News, guarded: Guard): void {
  for (const listener of Array.from(listeners)) if (listeners.has(listener)) guarded(() => listener(news))
}

/**
 * Returns a function that tells the listeners. News that one of them causes waits until all have heard the last. It
 * puts an end to listeners that keep answering a commit with a commit.
 */
export function broadcaster<News>(
  listeners: Set<(news: News) => void>,
  guarded: Guard,
): (news: News) => void {
  /** There is such a list only while the listeners are being told. */
  let untold: News[] | undefined
  return (news) => {
    if (!listeners.size) return
    if (untold) return void untold.push(news)
    untold = [news]
    let echoes = 0
    for (const next of untold) {
      const before = untold.length
      tellEach(listeners, next, guarded)
      if (untold.length > before && ++echoes > MOST_ECHOES) {
        guarded(refuseEndlessEcho)
        break
      }
    }
    untold = undefined
  }
}

function refuseEndlessEcho(): never {
  throw storeError(
    'ENDLESS_LOOP',
    'A subscriber calls setState on every commit, in an endless loop. Have it do so only if something must change.',
  )
}
