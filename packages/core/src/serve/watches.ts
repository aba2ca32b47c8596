import { DEVELOPMENT } from '../common/development.ts'
import { warnOfEmptied } from '../common/emptied.ts'
import { inspect } from '../common/inspect.ts'
import type { Failure } from '../host/failure.ts'
import type { Caveat, LiveQuery, QueryOutcome } from '../host/live-query.ts'
import { EVERYTHING } from '../host/mutability.ts'
import type { Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { CAUGHT_UP, FAILED, LAGGING, PENDING, VALUE } from '../protocol/messages.ts'
import { diff } from '../sync/diff.ts'
import type { Batch } from './batch.ts'
import { wireOf } from './wire-failure.ts'

/** A page keeps a state for each step of a lag. Past so many, the last step grows instead. */
const MOST_STEPS = 64

/** What one page has of a live query. Its values cross once, however many of the page's watches share it. */
interface Feed {
  id: number
  query: LiveQuery
  watches: Map<number, Watch>
  /** The value that the page has. No query returns the first one, so the first result always crosses. */
  lastSent: unknown
  /** The last outcome that the page was told of. */
  lastOutcome?: QueryOutcome
  /** For each step by which the page knows its value to lag, the first run that covers it. */
  steps: number[]
}

interface Watch {
  id: number
  /** Earlier runs began before the calls that the page made ahead of this watch. */
  firstRun: number
  /** The last that it was told: the feed's value, a failure, or nothing that stands. */
  heard: 'value' | Caveat
  lastFailure?: Failure
}

/** The watches of one page. */
export interface Watches {
  /** Whether `refresh` has anything to do. */
  areDue(): boolean
  add(id: number, name: string, args: unknown[]): void
  delete(id: number): void
  clear(): void
  /** Has each value cross again in full. */
  resend(): void
  /** Called before the commit is added to the batch, so that the page hears of the lag first. */
  noteCommit(change: StateChange): void
  /** Runs the queries that are stale, and writes any news into the batch. */
  refresh(): void
}

export function createWatches(host: Seam, batch: Batch): Watches {
  const feeds = new Map<LiveQuery, Feed>()
  const feedOf = new Map<number, Feed>()

  function remove(id: number): void {
    const feed = feedOf.get(id)
    if (!feed) return
    feedOf.delete(id)
    feed.query.leave()
    feed.watches.delete(id)
    if (feed.watches.size) return
    feeds.delete(feed.query)
    batch.add([VALUE, feed.id])
  }

  function send(feed: Feed, { run, result, failed, caveat }: QueryOutcome): void {
    const watches = [...feed.watches.values()].filter((watch) => watch.firstRun <= run)
    const allHadValue = watches.every(({ heard }) => heard === 'value')
    try {
      if (failed && !caveat) throw result
      if (!caveat) sendValue(feed, result, watches)
      // Beside a failure, the page keeps the last value that it had.
      else if (caveat !== 'pending' && !failed && result !== undefined)
        sendValue(feed, result, watches, caveat)
      if (caveat) sendCaveat(caveat, watches)
    } catch (error) {
      sendCaveat({ error }, watches)
    }
    if (!allHadValue || feed.steps.length) catchUp(feed, run, watches)
  }

  /** A watch that has heard `known` has the feed's last value too. */
  function sendValue(feed: Feed, value: unknown, watches: Watch[], known?: Failure): void {
    const delta = deltaTo(feed, value)
    const hasChanged = delta.pieces.length > 0
    const hearers = watches.filter(({ heard }) => hasChanged || (heard !== 'value' && heard !== known))
    batch.addDelta(delta, feed.id)
    if (hasChanged || hearers.length) batch.add([VALUE, feed.id, hearers.map(({ id }) => id)])
    feed.lastSent = value
    for (const watch of hearers) watch.heard = 'value'
  }

  function sendCaveat(caveat: Caveat, watches: Watch[]): void {
    const hearers = watches.filter(({ heard }) => heard !== caveat)
    for (const watch of hearers) watch.heard = caveat
    if (caveat !== 'pending') for (const watch of hearers) sendFailure(caveat, watch)
    else if (hearers.length) batch.add([PENDING, hearers.map(({ id }) => id)])
  }

  function sendFailure(failure: Failure, watch: Watch): void {
    batch.add([FAILED, watch.id, wireOf(failure), failure === watch.lastFailure])
    watch.lastFailure = failure
  }

  function fallBehind({ query, steps, watches }: Feed): void {
    const nextRun = query.runs + 1
    if (steps.at(-1) === nextRun) return
    if (steps.length < MOST_STEPS) batch.add([LAGGING, [...watches.keys()]])
    else steps.pop()
    steps.push(nextRun)
  }

  function catchUp(feed: Feed, run: number, watches: Watch[]): void {
    const { query } = feed
    // A run that never read what those commits changed covers them too.
    feed.steps = query.isCurrent() ? [] : feed.steps.filter((firstRun) => firstRun > run)
    const { length } = feed.steps
    batch.add([CAUGHT_UP, watches.map(({ id }) => id), length, length ? undefined : query.reads()])
  }

  return {
    areDue() {
      for (const { query, lastOutcome } of feeds.values())
        if (query.isStale() || query.lastOutcome !== lastOutcome) return true
      return false
    },
    add(id, name, args) {
      const query = host.watch(name, args)
      const feed: Feed = feeds.get(query) ?? {
        id,
        query,
        watches: new Map(),
        lastSent: EVERYTHING,
        steps: [],
      }
      feed.watches.set(id, { id, firstRun: query.runs + 1, heard: 'pending' })
      feeds.set(query, feed)
      feedOf.set(id, feed)
    },
    delete: remove,
    clear() {
      for (const id of feedOf.keys()) remove(id)
    },
    resend() {
      for (const feed of feeds.values()) {
        feed.lastSent = EVERYTHING
        feed.lastOutcome = undefined
      }
    },
    noteCommit() {
      for (const feed of feeds.values()) {
        if (!feed.query.isCurrent()) fallBehind(feed)
      }
    },
    refresh() {
      for (const feed of feeds.values()) {
        const { query } = feed
        if (query.isStale()) query.run()
        if (!query.lastOutcome || query.lastOutcome === feed.lastOutcome) continue
        feed.lastOutcome = query.lastOutcome
        send(feed, query.lastOutcome)
      }
    },
  }
}

function deltaTo({ lastSent, query }: Feed, value: unknown): ReturnType<typeof diff> {
  try {
    const delta = diff(lastSent, value)
    if (DEVELOPMENT) warnOfEmptied(value, `Query "${query.name}" returned`, delta.pieces)
    return delta
  } catch (error) {
    inspect(value, `Query "${query.name}" returned`, true)
    throw error
  }
}
