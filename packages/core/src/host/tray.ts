import { pack, type Frames } from '../common/frames.ts'
import { ALL_DONE, TARGET, type HostMessage } from '../protocol/messages.ts'
import type { Delta } from '../sync/diff.ts'
import { PIECE_WEIGHT } from '../sync/writer.ts'

/** A typed array of this many bytes is copied in the worker and then moved, which spares the page the copying. */
const MOVED_FROM = 32_000

/** What one envelope will carry. */
interface Parcel {
  body: Frames<HostMessage>
  weight: number
  buffers: Transferable[]
}

/** Messages that wait to leave, packed so that the page reads each envelope in a short task. */
export class Tray {
  weight = 0
  readonly #parcels: Parcel[] = []
  /** The id that would extend the last message, if that is an ALL_DONE. */
  #nextDone = 0

  add(message: HostMessage, buffers?: Transferable[]): void {
    const parcel = this.#parcelFor(message.length)
    pack(parcel.body, message)
    if (buffers) parcel.buffers.push(...buffers)
  }

  /** Answers a call that has no result. */
  addDone(id: number): void {
    const follows = id === this.#nextDone
    const message: HostMessage = [ALL_DONE, id, id]
    const { body } = this.#parcelFor(follows ? 1 : message.length)
    if (follows && body.length) body[body.length - 1] = id
    else pack(body, message)
    this.#nextDone = id + 1
  }

  /** Adds a delta to the state, or else to the value of the call `target`. */
  addDelta({ pieces }: Delta, target?: number): void {
    if (target && pieces.length) this.add([TARGET, target])
    for (const { steps, weight } of pieces) {
      const { body, buffers } = this.#parcelFor(weight)
      for (const item of steps) body.push(isWorthMoving(item) ? copyToMove(item, buffers) : item)
    }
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
    this.weight = this.#nextDone = 0
    return this.#parcels.splice(0)
  }

  #parcelFor(weight: number): Parcel {
    let parcel = this.#parcels.at(-1)
    if (!parcel || parcel.weight + weight > PIECE_WEIGHT)
      this.#parcels.push((parcel = { body: [], weight: 0, buffers: [] }))
    parcel.weight += weight
    this.weight += weight
    this.#nextDone = 0
    return parcel
  }
}

const isWorthMoving = (item: unknown): item is ArrayBufferView<ArrayBuffer> =>
  ArrayBuffer.isView(item) && item.byteLength >= MOVED_FROM && item.buffer instanceof ArrayBuffer

/** Copies a typed array, and adds the copy's buffer to those that move. */
function copyToMove(view: ArrayBufferView<ArrayBuffer>, buffers: Transferable[]): ArrayBufferView {
  const copy = structuredClone(view)
  buffers.push(copy.buffer)
  return copy
}
