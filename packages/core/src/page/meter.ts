import { decodingMs } from '../protocol/endpoint.ts'
import { COMMIT, KEEP, LAGGING, LISTENING, read, READY, TARGET } from '../protocol/messages.ts'
import type { HostMessage, Readers } from '../protocol/messages.ts'
import type { Audit } from './audit.ts'

/** What the page spent on one delta to the state, which brought one commit or several that had merged. */
export interface Timing {
  /** The number of the last of them, counted from when the page connected, and its action. */
  number: number
  action: string
  merged: number
  /** Reading the delta and applying it. */
  applyMs: number
  /** The page's own subscribers, observers and predictions. */
  listenersMs: number
  /** The longest that the two held the thread without a break. A big delta arrives in pieces. */
  longestMs: number
}

export interface MeterListener {
  timing(timing: Timing): void
  /** The page has connected, perhaps to another worker. */
  connected(): void
}

/** Times the page's work on the worker's messages, in development, while anyone listens. */
export class Meter {
  readonly listeners = new Set<MeterListener>()
  #commits = 0
  #action = ''
  /** Whether a delta is arriving, and whether it is for the value of a call. */
  #hasSteps = false
  #isForCall = false
  /** Until when the time has been accounted for. */
  #mark = 0
  /** Of the delta that is arriving: its time in all, in the present envelope, and in the longest so far. */
  #spent = { total: 0, present: 0, longest: 0 }
  /** The commits of the present envelope. */
  #timings: Timing[] = []
  /** How much of the latest commit's time was spent in the present envelope. */
  #lastPieceMs = 0

  /** An envelope is about to be read. Its time includes what decoding it took. */
  arrive(body: object): void {
    if (this.listeners.size) this.#mark = performance.now() - (decodingMs.get(body) ?? 0)
  }

  /** The page is about to do what a message says. A step is a message too. */
  before([kind]: HostMessage): void {
    if (kind === COMMIT) this.#charge()
  }

  after(message: HostMessage): void {
    const [kind] = message
    this.#hasSteps = kind < LISTENING
    // These come just ahead of their commit, which bears their time and that of decoding the envelope.
    if (this.#hasSteps || kind === LAGGING || kind === KEEP) return
    read(this.#readers, message)
    this.#isForCall = kind === TARGET
    this.#lap()
  }

  /** The envelope has been read. The observers are told next. */
  endReading(): void {
    if (this.#hasSteps && !this.#isForCall) this.#charge()
    this.#lap()
  }

  endNotifying(): void {
    this.#spent.present = 0
    const timings = this.#timings.splice(0)
    const last = timings.at(-1)
    if (last) {
      last.listenersMs += this.#lap()
      last.longestMs = Math.max(last.longestMs, this.#lastPieceMs + last.listenersMs)
    }
    for (const timing of timings) for (const listener of this.listeners) listener.timing(timing)
  }

  /** Wraps the audit so that its time is not charged, since a production build does not spend it. */
  leavingOut(audit: Audit): Audit {
    const uncharged = (work: () => void): void => {
      const start = this.#mark && performance.now()
      work()
      if (start && this.#mark) this.#mark += performance.now() - start
    }
    return {
      remember: (value, earlier) => uncharged(() => audit.remember(value, earlier)),
      check: (values) => uncharged(() => audit.check(values)),
    }
  }

  readonly #readers: Readers<HostMessage> = {
    [READY]: () => {
      this.#commits = 0
      this.#spent = { total: 0, present: 0, longest: 0 }
      for (const listener of this.listeners) listener.connected()
    },
    [COMMIT]: (_call, action = this.#action, merged = 1) => {
      this.#commits += merged
      this.#action = action
      if (!this.listeners.size) return
      const { total: applyMs, present, longest } = this.#spent
      const listenersMs = this.#lap()
      const longestMs = Math.max(longest, present + listenersMs)
      this.#lastPieceMs = present
      this.#timings.push({ number: this.#commits, action, merged, applyMs, listenersMs, longestMs })
      this.#spent = { total: 0, present: 0, longest: 0 }
    },
  }

  /** Charges the time since the mark to the delta that is arriving. */
  #charge(): void {
    const ms = this.#lap()
    const spent = this.#spent
    spent.total += ms
    spent.present += ms
    spent.longest = Math.max(spent.longest, spent.present)
  }

  #lap(): number {
    const from = this.#mark
    this.#mark = this.listeners.size ? performance.now() : 0
    return from && this.#mark && this.#mark - from
  }
}
