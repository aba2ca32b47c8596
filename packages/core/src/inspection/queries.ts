import type { LiveQuery } from '../host/live-query.ts'
import { preview, previewArguments } from './preview.ts'
import type { QueryRecord } from './report.ts'

const MOST_LISTED = 300

interface Entry {
  args: unknown[]
  figures: Pick<QueryRecord, 'id' | 'watchCount' | 'runCount' | 'lastMs' | 'longestMs' | 'totalMs'>
  /** Kept until the next run ends, since a big result is slow to word. */
  result?: string
}

/** Counts and times the runs of a store's live queries, from when each was first watched. */
export class Queries {
  readonly #live = new Map<LiveQuery, Entry>()
  #lastId = 0

  watch(query: LiveQuery, args: unknown[]): void {
    const entry = this.#live.get(query) ?? {
      args,
      figures: { id: ++this.#lastId, watchCount: 0, runCount: 0, lastMs: 0, longestMs: 0, totalMs: 0 },
    }
    entry.figures.watchCount++
    this.#live.set(query, entry)
  }

  unwatch(query: LiveQuery): void {
    const entry = this.#live.get(query)
    if (entry && !--entry.figures.watchCount) this.#live.delete(query)
  }

  run(query: LiveQuery): (() => void) | undefined {
    const entry = this.#live.get(query)
    if (!entry) return undefined
    const { figures } = entry
    const start = performance.now()
    figures.runCount++
    return () => {
      figures.lastMs = performance.now() - start
      figures.longestMs = Math.max(figures.longestMs, figures.lastMs)
      figures.totalMs += figures.lastMs
      entry.result = undefined
    }
  }

  /** Oldest first. If there are too many, the costliest. */
  list(): { queries: QueryRecord[]; liveQueries: number } {
    const all = [...this.#live]
    if (all.length > MOST_LISTED)
      all.sort(([, one], [, other]) => other.figures.totalMs - one.figures.totalMs)
    const queries = all.slice(0, MOST_LISTED).map(([{ name, lastOutcome: outcome }, entry]) => {
      entry.result ??= outcome ? preview(outcome.result) : '(pending)'
      const { figures, args, result } = entry
      return { ...figures, name, args: previewArguments(args), result, hasFailed: !!outcome?.failed }
    })
    return { queries, liveQueries: all.length }
  }
}
