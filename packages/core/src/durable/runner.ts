import type { StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import type { Seam } from '../host/seam.ts'
import type { Locks } from '../locks/locks.ts'
import { toWire } from '../protocol/wire-error.ts'
import type { Origin } from '../saga/run.ts'
import { listRows } from '../table/read.ts'
import { codeOf } from './code.ts'
import type { Endings, Verdict } from './endings.ts'
import { asStored, current, withChanged, type Entry, type Result } from './format.ts'
import type { Overlay } from './overlay.ts'
import type { Code, Step } from './replay.ts'
import { tryStep } from './try-step.ts'
import type { StepError } from './types.ts'
import { msAfter, pause } from './waits.ts'
import { reasonOf, type Writes } from './writes.ts'

/** What all runners of a store share. */
export interface Parts {
  host: Seam
  writes: Writes
  overlay: Overlay
  endings: Endings
  locks: Locks
}

/** How long a step rests that was cancelled by something else than its runner, such as a hot swap. */
const MS_AFTER_CANCELLATION = 1000

/** Carries out the entries of one queue, in order, whenever this store holds that queue's lock. */
export class Runner {
  readonly #parts: Parts
  readonly #queue: Entry['queue']
  #isStopped = false
  #isHolding = false
  /** The entry whose turn it is, as it was when that began. */
  #entry?: Entry
  /** Aborts what the present turn is doing. */
  #interrupt = new AbortController()
  /** Ends the rest that follows the present turn. */
  #alarm = new AbortController()
  #release = ignore

  constructor(parts: Parts, queue: Entry['queue']) {
    this.#parts = parts
    this.#queue = queue
  }

  /** Works until the queue has nothing that this store can do, and calls `onIdle` in that same moment. */
  async run(onIdle: () => void): Promise<void> {
    // The caller may be in the middle of a commit.
    await Promise.resolve()
    for (let failures = 0, entry; !this.#isStopped && (entry = this.#next());) {
      this.#entry = entry
      this.#interrupt = new AbortController()
      this.#alarm = new AbortController()
      try {
        if (this.#isHolding) await this.#takeTurn(entry)
        else await this.#acquire()
        if (this.#entry) failures = 0
      } catch (error) {
        // Storage reports its own failures. Another store may have none.
        if ((error as StoreError).code !== 'STORAGE') this.#parts.host.report({ error })
        this.#letGo()
        await pause(msAfter(++failures), this.#alarm.signal)
      }
    }
    this.#letGo()
    onIdle()
  }

  /** Has a step that failed tried now, or if it is being tried, at once should that fail too. */
  wake(): void {
    this.#alarm.abort()
  }

  /** Hears that the journal has changed. */
  noteChange(): void {
    const entry = this.#entry
    if (entry && !this.#isAtSameStep(entry)) this.#abortTurn()
  }

  stop(): void {
    this.#isStopped = true
    this.#letGo()
    this.#abortTurn()
  }

  /** The first entry, unless it has to wait for another release, or for the entry that it follows. */
  #next(): Entry | undefined {
    const entries = listRows(this.#parts.writes.journal.entries)
    const first = entries.find(({ queue }) => queue === this.#queue)
    if (!first || !codeOf(this.#parts.host, first.action)) return undefined
    return first.follows && entries.some(({ id }) => id === first.follows) ? undefined : first
  }

  #isAtSameStep(entry: Entry): boolean {
    const found = current(this.#parts.writes.journal, entry)
    return !!found && Object.keys(found.results).length === Object.keys(entry.results).length
  }

  #abortTurn(): void {
    this.#interrupt.abort()
    this.#alarm.abort()
  }

  #acquire(): Promise<void> {
    const { locks, writes } = this.#parts
    const { storage } = writes
    this.#entry = undefined
    this.#isHolding = !storage
    return new Promise((resolve) => {
      if (!storage) return resolve()
      this.#interrupt.signal.addEventListener('abort', () => resolve())
      this.#release = locks.request(`durable ${JSON.stringify([storage.name, this.#queue])}`, {
        start: () => {
          this.#isHolding = true
          resolve()
        },
        lose: () => {
          this.#letGo()
          this.#abortTurn()
        },
      })
    })
  }

  #letGo(): void {
    this.#isHolding = false
    this.#release()
  }

  /** Makes one try of the entry's next step, or ends it. */
  async #takeTurn(chosen: Entry): Promise<void> {
    const { host, writes, overlay, endings } = this.#parts
    await writes.level(this.#queue)
    const entry = this.#next()
    const code = entry && codeOf(host, entry.action)
    if (this.#interrupt.signal.aborted || !code || entry.id !== chosen.id) return
    if (this.#followsInVain(entry)) return endings.end(entry, () => ({ outcome: 'cancelled' }))

    // Entries of other queues may lie beneath it, which the state that it ends over does not have.
    let stop = overlay.shown(entry)?.stop
    if (stop?.kind !== 'step') stop = overlay.replayWithCare(entry, host.state)?.stop
    return stop?.kind === 'step'
      ? this.#try(code, entry, stop)
      : endings.end(entry, (found) => this.#judge(found))
  }

  /** The store that ended the one it follows may not have known of it yet. */
  #followsInVain({ follows }: Entry): boolean {
    const ends = follows ? listRows(this.#parts.writes.journal.ends) : []
    return ends.some(({ id, outcome }) => id === follows && outcome !== 'done')
  }

  #judge(entry: Entry): Verdict | undefined {
    const { stop, state } = this.#parts.overlay.replayWithCare(entry, this.#parts.host.state) ?? {}
    if (stop?.kind === 'returned') return { outcome: 'done', state }
    return stop?.kind === 'threw' ? { outcome: 'failed', error: stop.error } : undefined
  }

  async #try(code: Code, entry: Entry, step: Step): Promise<void> {
    const { kind, value } = await tryStep(this.#parts.host, code, entry, step, this.#interrupt.signal)
    if (kind === 'cancelled') return pause(MS_AFTER_CANCELLATION, this.#alarm.signal)
    const tries = entry.tries + 1
    const result = kind === 'error' ? givenUp(value, tries, code) : storable(value, entry, step)
    if (result) return this.#finish(entry, step, result)

    const rest = pause(msAfter(tries), this.#alarm.signal)
    const error = toWire(value)
    await this.#change(entry, (found) => (found.results[step.label] ? undefined : { ...found, tries, error }))
    await rest
  }

  /** The first result of a step stands, unless that is `refused` by storage. */
  async #finish(entry: Entry, step: Step, result: Result, refused?: Result): Promise<void> {
    try {
      await this.#change(entry, ({ error: _error, results, ...rest }) =>
        results[step.label] && results[step.label] !== refused
          ? undefined
          : { ...rest, results: { ...results, [step.label]: result }, tries: 0 },
      )
    } catch (error) {
      if (refused || reasonOf(error) !== 'unstorable') throw error
      await this.#finish(entry, step, { error: toWire(error) }, result)
    }
  }

  #change(entry: Entry, change: (found: Entry) => Entry | undefined): Promise<boolean> {
    const { writes } = this.#parts
    return writes.change(this.#queue, (): Origin | undefined => {
      const found = current(writes.journal, entry)
      const changed = found && change(found)
      return changed && writes.commit(withChanged(writes.journal, changed))
    })
  }
}

/** The result of a step that has thrown, or none if it is to be tried again. */
function givenUp(thrown: unknown, tries: number, { options: { retry } }: Code): Result | undefined {
  try {
    return !retry || retry(thrown as StepError, tries) ? undefined : { error: toWire(thrown) }
  } catch (error) {
    return { error: toWire(error) }
  }
}

function storable(value: unknown, { action }: Entry, { name }: Step): Result {
  try {
    return asStored({ value }, `The step "${name}" of "${action}" gave`)
  } catch (error) {
    return { error: toWire(error) }
  }
}
