import { ignore } from '../common/functions.ts'
import type { Hooks, Seam } from '../host/seam.ts'
import type { Layer, StateChange } from '../host/state.ts'
import { STORAGE } from '../host/storage.ts'
import { createLocks } from '../locks/locks.ts'
import type { WireError } from '../protocol/wire-error.ts'
import type { Origin } from '../saga/run.ts'
import { service, type Service } from '../saga/service.ts'
import { changedRows, listRows } from '../table/read.ts'
import { Additions, type Addition } from './additions.ts'
import { HOST } from './effects.ts'
import { Endings, type Ending } from './endings.ts'
import { countOf, journalIn, withCount, type Entry, type Journal } from './format.ts'
import { History } from './history.ts'
import { Overlay } from './overlay.ts'
import { Runner, type Parts } from './runner.ts'
import type { PendingCall, StepError } from './types.ts'
import { Writes } from './writes.ts'

/** How a durable action finds what takes its call. */
export const CALLS: Service<Pick<History, 'add'>> = /* @__PURE__ */ service()

/** What a commit from storage means for the entries that this store shows. */
interface News {
  endings: Ending[]
  unplaced: readonly Addition[]
}

export function installDurable(host: Seam): void {
  if (host.changesInPlace || host.options.isFollower) {
    const kind = host.changesInPlace ? 'a store with the option mutable' : 'a Redux store'
    throw new TypeError(
      `durable() cannot work in ${kind}, where puts cannot be taken back. Use a plain saga.`,
    )
  }
  if (host.sagas.service(STORAGE)?.follows === false)
    throw new TypeError('durable() shares its queue with other tabs, so give indexedDb() follow: true.')
  new Durable(host).install()
}

/** The add-on. It lays the journal's entries over the state, and has a runner for each queue that has any. */
class Durable {
  readonly #host: Seam
  readonly #parts: Parts
  readonly #additions: Additions
  readonly #history: History
  readonly #runners = new Map<Entry['queue'], Runner>()
  /** As of the last commit that this add-on has heard. There is none before the store has started. */
  #journal?: Journal
  /** What the layer has found, for when its commit is heard. */
  #news?: News
  #hasNewCode = false
  #isStopped = false

  constructor(host: Seam) {
    const writes = new Writes(host)
    const endings = new Endings(host, writes, (end) => this.#history.noteEnd(end))
    const overlay = new Overlay(host, (entry, before, after) => endings.trim(entry, before, after))
    this.#host = host
    this.#parts = { host, writes, overlay, endings, locks: createLocks() }
    this.#additions = new Additions(host, writes, overlay)
    this.#history = new History(host, this.#additions)
  }

  install(): void {
    const host = this.#host
    const { writes, endings } = this.#parts
    const hooks: Hooks = {
      commit: (change) => this.#hear(change),
      define: () => this.#noteNewCode(),
      revisit: () => this.#wakeAll(),
      join: (client) => void (this.#journal && endings.greet(client)),
      stop: () => {
        this.#isStopped = true
        this.#stopRunners()
      },
      close: () => void writes.endSession(),
    }
    if (writes.storage) hooks.finish = () => this.#additions.finish()
    host.use(hooks)
    host.setLayer((state, origin, finish) => this.#lay(state, origin, finish))
    host.provide(HOST, host)
    host.provide(CALLS, this.#history)
    host.addQueries({ 'durable/pending': () => this.#entries().map((entry) => this.#describe(entry)) })
    host.addActions({
      'durable/retry': () => this.#wakeAll(),
      'durable/cancel': (_state, id) => this.#cancel(id),
    })
  }

  #lay(next: unknown, origin: Origin, finish: Parameters<Layer>[2]): StateChange {
    const { writes, overlay, endings } = this.#parts
    const journal = origin.annex ? journalIn({ ...this.#host.annex, ...origin.annex }) : writes.journal
    const isFromStorage = !!origin.annex && !writes.isOwn(origin)
    const news = (this.#news = isFromStorage ? this.#newsIn(journal, origin) : undefined)
    const confirmed = news ? endings.withUnstoredPuts(next, news.endings) : next
    const unplaced = origin.isReset ? [] : (news ?? this.#additions).unplaced.map(({ entry }) => entry)
    const stack = { confirmed, journal, unplaced }
    try {
      return finish(confirmed, overlay.provisional(stack))
    } catch (error) {
      // Puts that pages cannot be sent refuse their own call, and no other commit.
      if (this.#additions.isAdding || !(journal.entries.size + unplaced.length)) throw error
      return finish(confirmed, overlay.provisional(stack, true))
    }
  }

  #newsIn(journal: Journal, { isReset }: Origin): News | undefined {
    if (isReset) return undefined
    const endings = this.#parts.endings.between(this.#parts.writes.journal, journal)
    const ended = new Set(endings.map(({ end }) => end.id))
    return { endings, unplaced: this.#additions.missingFrom(journal, ended) }
  }

  #hear({ origin }: StateChange): void {
    const host = this.#host
    const { writes, endings } = this.#parts
    const [before, news, hasNewCode] = [this.#journal, this.#news, this.#hasNewCode]
    const journal = (this.#journal = writes.journal)
    this.#hasNewCode = false
    if (origin.isReset) this.#signOut()
    if (news) this.#additions.unplaced = news.unplaced
    const stored = before ? news?.endings : listRows(journal.ends).map((end) => ({ end }))
    if (stored?.length) host.scheduler.soon(() => endings.settle(stored))

    // The step at which an entry waits may depend on the state.
    if (journal !== before || journal.entries.size) host.refresh('durable/pending')
    if (journal === before && !hasNewCode) return
    const mayUnblock = !before || hasNewCode || journal.ends !== before.ends
    const changed = mayUnblock
      ? listRows(journal.entries)
      : changedRows(before.entries, journal.entries).flatMap((row) => row.after ?? row.before ?? [])
    if (mayUnblock) for (const runner of this.#runners.values()) runner.noteChange()
    for (const { queue } of changed) {
      const runner = this.#runners.get(queue)
      if (!runner) this.#startRunner(queue)
      else if (!mayUnblock) runner.noteChange()
    }
    if (before && news && countOf(journal, 'woken') !== countOf(before, 'woken')) this.#wake()
  }

  #startRunner(queue: Entry['queue']): void {
    if (this.#isStopped) return
    const runner = new Runner(this.#parts, queue)
    this.#runners.set(queue, runner)
    void runner.run(() => this.#runners.get(queue) === runner && this.#runners.delete(queue))
  }

  #stopRunners(): void {
    for (const runner of this.#runners.values()) runner.stop()
    this.#runners.clear()
  }

  #signOut(): void {
    this.#stopRunners()
    this.#parts.writes.endSession()
    this.#parts.endings.clear()
    this.#additions.clear()
  }

  /** Entries show by the new code with the next commit, which is made here unless a hot swap brings its own. */
  #noteNewCode(): void {
    const { writes, overlay } = this.#parts
    overlay.forget()
    if (!writes.journal.entries.size) return
    this.#hasNewCode = true
    const show = (): void => void (this.#hasNewCode && !this.#isStopped && writes.commit(writes.journal))
    queueMicrotask(() => this.#host.scheduler.later(show))
  }

  #wake(): void {
    for (const runner of this.#runners.values()) runner.wake()
  }

  /** The store that runs a queue may be another, which learns of this through the journal. */
  #wakeAll(): void {
    const { writes } = this.#parts
    this.#wake()
    if (!writes.storage || !this.#entries().some(({ tries }) => tries)) return
    writes.change(undefined, () => writes.commit(withCount(writes.journal, 'woken'))).catch(ignore)
  }

  async #cancel(id: unknown): Promise<void> {
    if (typeof id !== 'string') throw new TypeError("'durable/cancel' needs the id of an entry.")
    if (this.#additions.has(id)) await this.#additions.finish()
    const entry = this.#entries().find((each) => each.id === id)
    if (!entry) return
    await new Promise((resolve, reject) => {
      this.#parts.endings.end(entry, () => ({ outcome: 'cancelled' }), reject).then(resolve, reject)
    })
  }

  #entries(): Entry[] {
    return [
      ...listRows(this.#parts.writes.journal.entries),
      ...this.#additions.unplaced.map(({ entry }) => entry),
    ]
  }

  #describe(entry: Entry): PendingCall {
    const { id, action, args, tries, error } = entry
    const stop = this.#parts.overlay.shown(entry)?.stop
    return {
      id,
      action,
      args,
      step: stop?.kind === 'step' ? stop.name : undefined,
      tries,
      error: error && asData(error),
    }
  }
}

/** An `Error` in a query's value would reach the page without its name and fields. */
function asData({ fields, errors }: WireError): StepError {
  const nested = errors.map((key) => [key, asData(fields[key] as WireError)])
  return { name: 'Error', message: '', ...fields, ...Object.fromEntries(nested) }
}
