import { pack, type Frames } from '../common/frames.ts'
import { post, type Endpoint } from '../protocol/endpoint.ts'
import { CONFIRM_EVERY, PIECE, type HostMessage } from '../protocol/messages.ts'
import type { Delta } from '../sync/diff.ts'
import { PIECE_WEIGHT } from '../sync/writer.ts'
import { plainCopy } from './plain-copy.ts'

const FRAME_MS = 16
const MOST_PER_FRAME = 16
/** A page that has not confirmed this many envelopes is behind. */
const MOST_UNCONFIRMED = 3 * CONFIRM_EVERY

interface Parcel {
  body: Frames<HostMessage>
  weight: number
  buffers: Transferable[]
}

/** Messages that wait to leave, packed so that the page reads each envelope in a short task. */
export class Tray {
  parcels: Parcel[] = []
  weight = 0

  add(message: HostMessage, weight: number = message.length, buffers?: Transferable[]): void {
    const parcel = this.#parcelFor(weight)
    pack(parcel.body, message)
    if (buffers) parcel.buffers.push(...buffers)
  }

  addDelta(target: number, { pieces }: Delta): void {
    for (const { steps, weight } of pieces) this.add([PIECE, target, ...steps], weight)
  }

  /** Moves another tray's messages behind this one's. */
  takeFrom(other: Tray): void {
    for (const { body, weight, buffers } of other.take()) {
      const parcel = this.#parcelFor(weight)
      parcel.body = parcel.body.concat(body)
      parcel.buffers.push(...buffers)
    }
  }

  take(): Parcel[] {
    this.weight = 0
    return this.parcels.splice(0)
  }

  #parcelFor(weight: number): Parcel {
    let parcel = this.parcels.at(-1)
    if (!parcel || parcel.weight + weight > PIECE_WEIGHT)
      this.parcels.push((parcel = { body: [], weight: 0, buffers: [] }))
    parcel.weight += weight
    this.weight += weight
    return parcel
  }
}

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
