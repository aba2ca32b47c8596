import type { LiveQuery } from '../host/live-query.ts'
import { preview, previewArguments } from './preview.ts'
import type { QueryRecord } from './report.ts'

const MOST_LISTED = 300
/** A query that took so long stays listed after its last watch, which a change of its arguments soon ends. */
const SLOW_MS = 50
const MOST_ENDED = 20

interface Tally {
  figures: Pick<QueryRecord, 'id' | 'watchCount' | 'runCount' | 'lastMs' | 'longestMs' | 'totalMs'>
  /** Kept until the next run ends, since a big result is slow to word. */
  result?: string
}

/** Counts and times the runs of a store's live queries, from when each was first watched. */
export class Queries {
  readonly #live = new Map<LiveQuery, Tally>()
  /** The slow ones that have ended, by id. They are only words, and keep no argument or result alive. */
  readonly #ended = new Map<number, QueryRecord>()
  #lastId = 0

  watch(query: LiveQuery): void {
    const tally = this.#live.get(query) ?? {
      figures: { id: ++this.#lastId, watchCount: 0, runCount: 0, lastMs: 0, longestMs: 0, totalMs: 0 },
    }
    tally.figures.watchCount++
    this.#live.set(query, tally)
  }

  unwatch(query: LiveQuery): void {
    const tally = this.#live.get(query)
    if (!tally || --tally.figures.watchCount) return
    this.#live.delete(query)
    this.#keepIfSlow(query, tally)
  }

  run(query: LiveQuery): (() => void) | undefined {
    const tally = this.#live.get(query)
    if (!tally) return undefined
    const { figures } = tally
    const start = performance.now()
    figures.runCount++
    return () => {
      figures.lastMs = performance.now() - start
      figures.longestMs = Math.max(figures.longestMs, figures.lastMs)
      figures.totalMs += figures.lastMs
      tally.result = undefined
      // An async run may outlast its watches.
      if (!figures.watchCount) this.#keepIfSlow(query, tally)
    }
  }

  /** The live ones, oldest first, or if there are too many, the costliest. Then the slow ones that have ended. */
  list(): { queries: QueryRecord[]; liveQueries: number } {
    const all = [...this.#live]
    if (all.length > MOST_LISTED)
      all.sort(([, one], [, other]) => other.figures.totalMs - one.figures.totalMs)
    const live = all.slice(0, MOST_LISTED).map(([query, tally]) => describe(query, tally))
    return { queries: [...live, ...this.#ended.values()], liveQueries: all.length }
  }

  #keepIfSlow(query: LiveQuery, tally: Tally): void {
    if (tally.figures.longestMs < SLOW_MS) return
    this.#ended.set(tally.figures.id, describe(query, tally))
    const [oldest] = this.#ended.keys()
    if (this.#ended.size > MOST_ENDED) this.#ended.delete(oldest)
  }
}

function describe({ name, args, lastOutcome: outcome }: LiveQuery, tally: Tally): QueryRecord {
  tally.result ??= outcome ? preview(outcome.result) : '(pending)'
  return {
    ...tally.figures,
    name,
    args: previewArguments(args),
    result: tally.result,
    hasFailed: !!outcome?.failed,
  }
}
