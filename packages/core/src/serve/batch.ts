import { pack, type Frames } from '../common/frames.ts'
import { ALL_DONE, TARGET, type HostMessage } from '../protocol/messages.ts'
import type { Delta } from '../sync/diff.ts'
import { PIECE_WEIGHT } from '../sync/writer.ts'

/** A typed array of this many bytes is copied in the worker and then moved, which spares the page the copying. */
const MOVED_FROM = 32_000

/** What one envelope will carry. */
interface Contents {
  body: Frames<HostMessage>
  weight: number
  buffers: Transferable[]
}

/** Messages that wait to leave, packed so that the page reads each envelope in a short task. */
export class Batch {
  weight = 0
  readonly #envelopes: Contents[] = []
  /** The id that would extend the last message, if that is an ALL_DONE. */
  #nextDone = 0

  add(message: HostMessage, buffers?: Transferable[]): void {
    const envelope = this.#envelopeFor(message.length)
    pack(envelope.body, message)
    if (buffers) envelope.buffers.push(...buffers)
  }

  /** Answers a call that has no result. Such answers to consecutive calls grow one message, which has their range. */
  addDone(id: number): void {
    const follows = id === this.#nextDone
    const message: HostMessage = [ALL_DONE, id, id]
    const { body } = this.#envelopeFor(follows ? 1 : message.length)
    if (follows && body.length) body[body.length - 1] = id
    else pack(body, message)
    this.#nextDone = id + 1
  }

  /** Adds a delta to the state, or else to the value of the call `target`. */
  addDelta({ pieces }: Delta, target?: number): void {
    if (target && pieces.length) this.add([TARGET, target])
    for (const { steps, weight, isShared } of pieces) {
      const { body, buffers } = this.#envelopeFor(weight)
      for (const item of steps) body.push(!isShared && isWorthMoving(item) ? copyToMove(item, buffers) : item)
    }
  }

  /** Moves another batch's messages behind this one's. */
  takeFrom(other: Batch): void {
    for (const { body, weight, buffers } of other.take()) {
      const envelope = this.#envelopeFor(weight)
      envelope.body = envelope.body.concat(body)
      envelope.buffers.push(...buffers)
    }
  }

  take(): Contents[] {
    this.weight = this.#nextDone = 0
    return this.#envelopes.splice(0)
  }

  #envelopeFor(weight: number): Contents {
    let envelope = this.#envelopes.at(-1)
    if (!envelope || envelope.weight + weight > PIECE_WEIGHT) {
      envelope = { body: [], weight: 0, buffers: [] }
      this.#envelopes.push(envelope)
    }
    envelope.weight += weight
    this.weight += weight
    this.#nextDone = 0
    return envelope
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
