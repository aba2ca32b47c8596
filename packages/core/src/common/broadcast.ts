/** Runs the user's code, and reports what it throws. */
export type Guard = (code: () => unknown) => void

/** Calls the listeners that are there now, unless an earlier one removes them. */
export function tellEach<News>(listeners: Set<(news: News) => void>, news: News, guarded: Guard): void {
  for (const listener of Array.from(listeners)) if (listeners.has(listener)) guarded(() => listener(news))
}

/** Returns a function that tells the listeners. News that one of them causes waits until all have heard the last. */
export function broadcaster<News>(
  listeners: Set<(news: News) => void>,
  guarded: Guard,
): (news: News) => void {
  let untold: News[] = []
  return (news) => {
    if (!listeners.size || untold.push(news) > 1) return
    for (const next of untold) tellEach(listeners, next, guarded)
    untold = []
  }
}
