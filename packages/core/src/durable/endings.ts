import { ignore } from '../common/functions.ts'
import type { Failure } from '../host/failure.ts'
import type { Client, Seam } from '../host/seam.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'
import type { Origin } from '../saga/run.ts'
import { whenAnyPageHasRead } from '../serve/call-page.ts'
import { changedRows, getRow, listRows } from '../table/read.ts'
import { codeOf } from './code.ts'
import { countOf, current, withEnded, withHeard, type End, type Entry, type Journal } from './format.ts'
import { replay } from './replay.ts'
import type { Writes } from './writes.ts'

/** How an entry is to end. One that is done leaves this state. */
export type Verdict =
  { outcome: 'done'; state: unknown } | { outcome: 'failed'; error: unknown } | { outcome: 'cancelled' }

/** An end, with its entry if this store has shown that. */
export interface Ending {
  end: End
  entry?: Entry
}

/** Ends entries, and sees to what each end means for this store, whichever store has made it. */
export class Endings {
  readonly #host: Seam
  readonly #writes: Writes
  readonly #onEnd: (end: End) => void
  /** By id, the entries that this store has ended, until it knows of an end that is stored. A conflict brings one back. */
  readonly #unsettled = new Map<string, Entry>()
  /** Those of them whose puts were committed. The conflict takes back only the puts to stored places. */
  readonly #committed = new Set<string>()
  /** The ids of the failures that this store's pages have been told of. */
  readonly #reported = new Set<string>()

  constructor(host: Seam, writes: Writes, onEnd: (end: End) => void) {
    this.#host = host
    this.#writes = writes
    this.#onEnd = onEnd
  }

  /** Ends an entry, and resolves when that is stored. `judge` is asked again after a conflict, and may call it off. */
  async end(
    entry: Entry,
    judge: (entry: Entry) => Verdict | undefined,
    onSetback?: (error: unknown) => void,
  ): Promise<void> {
    let endings: Ending[] = []
    const attempt = (): Origin | undefined => {
      const found = current(this.#writes.journal, entry)
      const verdict = found && judge(found)
      if (!verdict) return undefined
      endings = []
      return this.#commit(found, verdict, endings)
    }
    if (await this.#writes.change(entry.queue, attempt, onSetback)) this.settle(endings)
  }

  /** The ends that have come from storage, in order. */
  between(before: Journal, after: Journal): Ending[] {
    const ends = changedRows(before.ends, after.ends).flatMap((row) => row.after ?? [])
    if (!ends.length) return []
    const shown = new Map(this.#unsettled)
    for (const { before: entry } of changedRows(before.entries, after.entries))
      if (entry) shown.set(entry.id, entry)
    return ends.map((end) => ({ end, entry: shown.get(end.id) }))
  }

  /** A state from storage, with what those ends put in places that are not stored. */
  withUnstoredPuts(state: unknown, endings: Ending[]): unknown {
    const host = this.#host
    const { storage } = this.#writes
    if (!storage) return state
    /** Follows the stored places as each of the sagas found them, which the state from storage has left behind. */
    let traced = host.state
    let result = state
    for (const { end, entry } of endings) {
      const code = entry && codeOf(host, entry.action)
      if (!code || !end.results || this.#committed.has(end.id)) continue
      const finished = { ...entry, results: end.results }
      let found = replay(host, code, finished, traced)
      // The saga may need what another store wrote just before it ended.
      if (found.stop.kind !== 'returned') found = replay(host, code, finished, result)
      if (found.stop.kind !== 'returned') continue
      traced = found.state
      result = storage.withStored(traced, state)
    }
    return result
  }

  /** What a replay leads to, less any puts that are in the state already. */
  trim(entry: Entry, before: unknown, after: unknown): unknown {
    const { storage } = this.#writes
    return storage && this.#committed.has(entry.id) ? storage.withStored(before, after) : after
  }

  /** Hears of ends that are stored. */
  settle(endings: Ending[]): void {
    for (const { end, entry } of endings) {
      this.#unsettled.delete(end.id)
      this.#committed.delete(end.id)
      this.#onEnd(end)
      const call = end.unheard ?? entry
      if (!end.error || !call || this.#reported.has(end.id)) continue
      if (this.#host.report(failureOf(end, call))) this.#noteReported(end)
    }
  }

  /** Tells a page that joins of the failures that came when there was none. */
  greet(client: Client): void {
    for (const end of listRows(this.#writes.journal.ends)) {
      if (!end.unheard || this.#unsettled.has(end.id)) continue
      client.report(failureOf(end, end.unheard))
      this.#noteReported(end)
    }
  }

  clear(): void {
    for (const known of [this.#unsettled, this.#committed, this.#reported]) known.clear()
  }

  /** Adds the ends that it makes to `endings`. */
  #commit(entry: Entry, verdict: Verdict, endings: Ending[]): Origin {
    let { journal } = this.#writes
    const end = (ended: Entry, how: Omit<End, 'order' | 'id'>): void => {
      journal = withEnded(journal, ended, how)
      endings.push({ entry: ended, end: getRow(journal.ends, countOf(journal, 'ended')) as End })
      this.#unsettled.set(ended.id, ended)
    }
    const { action, args, results } = entry
    if (verdict.outcome === 'done') {
      end(entry, { outcome: 'done', results })
      const origin = this.#writes.commit(journal, action, verdict.state)
      this.#committed.add(entry.id)
      return origin
    }
    if (verdict.outcome === 'cancelled') end(entry, verdict)
    else end(entry, { outcome: 'failed', error: toWire(verdict.error), unheard: { action, args } })
    const gone = new Set([entry.id])
    for (const later of listRows(journal.entries)) {
      if (!later.follows || !gone.has(later.follows)) continue
      gone.add(later.id)
      end(later, { outcome: 'cancelled' })
    }
    return this.#writes.commit(journal)
  }

  #noteReported({ id, order }: End): void {
    this.#reported.add(id)
    const writes = this.#writes
    const markHeard = (): Origin | undefined => {
      const end = getRow(writes.journal.ends, order)
      return end?.id === id && end.unheard ? writes.commit(withHeard(writes.journal, end)) : undefined
    }
    whenAnyPageHasRead(this.#host.sagas, () => void writes.change(undefined, markHeard).catch(ignore))
  }
}

function failureOf(end: End, { action, args }: Pick<Entry, 'action' | 'args'>): Failure {
  const error = Object.assign(fromWire(end.error as NonNullable<End['error']>), { args })
  return { error, place: { action, sagas: [action] } }
}
