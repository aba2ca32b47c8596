import { CONFIRM_EVERY } from '../protocol/messages.ts'

/** How many commits may be on their way to a page one by one, and how many more may wait to leave. */
export const MOST_COMMITS = 50_000
const MOST_ENVELOPES = 3 * CONFIRM_EVERY

/** Counts what a page has been sent and has yet to confirm. Commits that were merged count as one. */
export class InFlight {
  #packedCommits = 0
  #postedCommits = 0
  #confirmedCommits = 0
  #postedEnvelopes = 0
  #confirmedEnvelopes = 0
  /** How many commits had been posted with each envelope that the page will confirm. */
  readonly #commitsBySerial = new Map<number, number>()

  notePacked(): void {
    this.#packedCommits++
  }

  /** Gives the envelope its number. All commits that are packed leave with it, or right behind it. */
  notePosted(): number {
    const serial = ++this.#postedEnvelopes
    this.#postedCommits = this.#packedCommits
    if (serial % CONFIRM_EVERY === 0) this.#commitsBySerial.set(serial, this.#postedCommits)
    return serial
  }

  confirm(serial: number): void {
    this.#confirmedEnvelopes = serial
    this.#confirmedCommits = this.#commitsBySerial.get(serial) ?? this.#confirmedCommits
    this.#commitsBySerial.delete(serial)
  }

  /** Envelopes alone are no measure, since a faster worker puts more commits into each. */
  isBehind(): boolean {
    const envelopes = this.#postedEnvelopes - this.#confirmedEnvelopes
    // With fewer, the page owes no confirmation, and nothing would end the wait.
    if (envelopes < CONFIRM_EVERY) return false
    return envelopes >= MOST_ENVELOPES || this.#postedCommits - this.#confirmedCommits >= MOST_COMMITS
  }
}
