import { isAfter, now, type Moment } from '../protocol/moment.ts'

/**
 * Tells the calls that a page made before some moment, such as a sign-out, from those that it made afterwards. Some of
 * the former may still be on their way. They end with the first envelope that was sent later, or, if the page's clock is
 * behind, with the PING that the page is asked for at that moment.
 */
export class CutOff {
  /** The calls up to this id came before. */
  #upTo = 0
  #lastId = 0
  #pingsDue = 0
  /** Set until the first later call has arrived. */
  #moment?: Moment

  /** Makes the present the moment. */
  begin(): void {
    this.#pingsDue++
    this.#moment = now()
  }

  noteEnvelope(sentAt?: Moment): void {
    if (this.#moment && sentAt && isAfter(sentAt, this.#moment)) this.#end()
  }

  noteCall(id: number, isPing: boolean): void {
    this.#lastId = Math.max(this.#lastId, id)
    if (isPing && this.#pingsDue && !--this.#pingsDue && this.#moment) this.#end()
  }

  includes(id: number): boolean {
    return !!this.#moment || id <= this.#upTo
  }

  #end(): void {
    this.#upTo = this.#lastId
    this.#moment = undefined
  }
}
