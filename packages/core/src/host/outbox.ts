import { post, type Endpoint } from '../protocol/endpoint.ts'
import { CONFIRM_EVERY } from '../protocol/messages.ts'
import { plainCopy } from './plain-copy.ts'
import type { Tray } from './tray.ts'

const FRAME_MS = 16
const MOST_PER_FRAME = 16
/** A page that has not confirmed this many envelopes is behind. */
const MOST_UNCONFIRMED = 3 * CONFIRM_EVERY

/** Posts to one page, and knows when to hold back. */
export class Outbox {
  confirmed = 0
  readonly #endpoint: Endpoint
  readonly #page: number
  #posted = 0
  #frameStart = 0
  #leftInFrame = 0

  constructor(endpoint: Endpoint, page: number) {
    this.#endpoint = endpoint
    this.#page = page
  }

  get isBehind(): boolean {
    return this.#posted - this.confirmed >= MOST_UNCONFIRMED
  }

  /** Whether so much has left in this frame that the next had better wait and merge. */
  get isCrowded(): boolean {
    const now = performance.now()
    if (now - this.#frameStart > FRAME_MS) {
      this.#frameStart = now
      this.#leftInFrame = 0
    }
    return this.#leftInFrame >= MOST_PER_FRAME
  }

  /** `commits` says how many the tray stands for, merged or not. */
  post(tray: Tray, commits = 0): void {
    this.#leftInFrame += Math.max(commits, 1)
    // So many at once crowd a whole frame from now.
    if (commits >= MOST_PER_FRAME) this.#frameStart = performance.now()
    for (const { body, buffers } of tray.take()) {
      const serial = ++this.#posted
      try {
        post(this.#endpoint, this.#page, body, buffers, serial)
      } catch {
        // Only cloning can tell a Proxy from the data that it stands for.
        post(this.#endpoint, this.#page, plainCopy(body), buffers, serial)
      }
    }
  }
}
