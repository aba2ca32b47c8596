import { ignore } from '../common/functions.ts'

/** A holder loses its lock when a waiter has seen no pulse of it for so many beats of its own. */
const MOST_MISSED_BEATS = 4

/** Whoever asks for a name. */
export interface Holder {
  /** The name is yours. */
  start(): void
  /** Another store has taken it, since this one was frozen or hung. Other code may have run between the waking and this. */
  lose(): void
}

/** One request for a Web Lock, which takes that from a holder with no pulse. */
export class WebLock {
  readonly name: string
  isWaiting = true
  readonly #manager: LockManager
  readonly #holder: Holder
  /** Aborting it withdraws the present request to the browser, or releases what that was granted. */
  #request = new AbortController()
  #lastPulse?: string
  #missedBeats = 0

  constructor(manager: LockManager, name: string, holder: Holder) {
    this.#manager = manager
    this.name = name
    this.#holder = holder
    this.#ask(false)
  }

  release(): void {
    this.isWaiting = false
    this.#request.abort()
  }

  /** Takes the holder's pulse, once a beat. Beats are counted and not timed, so a machine that has slept misses none. */
  notePulse(pulse: string | undefined): void {
    this.#missedBeats = pulse && pulse === this.#lastPulse ? this.#missedBeats + 1 : 0
    this.#lastPulse = pulse
    if (this.isWaiting && this.#missedBeats === MOST_MISSED_BEATS) this.#ask(true)
  }

  #ask(steal: boolean): void {
    this.#request.abort()
    const { signal } = (this.#request = new AbortController())
    const released = new Promise((resolve) => signal.addEventListener('abort', resolve))
    let isGranted = false

    const hold = async (): Promise<unknown> => {
      isGranted = true
      // The lock may have been granted and taken away again while this thread slept. That news comes ahead of this answer.
      await this.#manager.request(this.name, { ifAvailable: true }, ignore)
      if (!signal.aborted) this.#start()
      return released
    }
    this.#manager.request(this.name, steal ? { steal } : { signal }, hold).catch((error: unknown) => {
      if (signal.aborted) return
      // A page without an origin of its own is refused all locks. No other store can share its names.
      if (!isGranted && (error as Error).name !== 'AbortError') this.#start()
      else if (this.isWaiting) this.#ask(false)
      else this.#holder.lose()
    })
  }

  #start(): void {
    this.isWaiting = false
    this.#holder.start()
  }
}
