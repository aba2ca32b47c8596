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
export interface Batch {
  weight: number
  add(message: HostMessage, buffers?: Transferable[]): void
  /** Answers a call that has no result. Such answers to consecutive calls grow one message, which has their range. */
  addDone(id: number): void
  /** Adds a delta to the state, or else to the value of the call `target`. */
  addDelta(delta: Delta, target?: number): void
  /** Moves another batch's messages behind this one's. */
  takeFrom(other: Batch): void
  take(): Parcel[]
}

export function createBatch(): Batch {
  const parcels: Parcel[] = []
  /** The id that would extend the last message, if that is an ALL_DONE. */
  let nextDone = 0

  function parcelFor(weight: number, mustJoin?: boolean): Parcel {
    let parcel = parcels.at(-1)
    if (!parcel || (parcel.weight + weight > PIECE_WEIGHT && !mustJoin)) {
      parcel = { body: [], weight: 0, buffers: [] }
      parcels.push(parcel)
    }
    parcel.weight += weight
    batch.weight += weight
    nextDone = 0
    return parcel
  }

  const batch: Batch = {
    weight: 0,
    add(message, moved) {
      const { body, buffers } = parcelFor(message.length)
      pack(body, message)
      if (moved) buffers.push(...moved)
    },
    addDone(id) {
      const follows = id === nextDone
      const { body } = parcelFor(1)
      if (follows && body.length) body[body.length - 1] = id
      else pack(body, [ALL_DONE, id, id])
      nextDone = id + 1
    },
    addDelta({ pieces, areEntangled }, target) {
      if (target && pieces.length) batch.add([TARGET, target])
      for (const { steps, weight } of pieces) {
        const { body, buffers } = parcelFor(weight, areEntangled)
        for (const item of steps) {
          if (areEntangled || !isWorthMoving(item)) body.push(item)
          else {
            const copy = structuredClone(item)
            body.push(copy)
            buffers.push(copy.buffer)
          }
        }
      }
    },
    takeFrom(other) {
      for (const { body, weight, buffers } of other.take()) {
        const parcel = parcelFor(weight)
        parcel.body = parcel.body.concat(body)
        parcel.buffers.push(...buffers)
      }
    },
    take() {
      batch.weight = nextDone = 0
      return parcels.splice(0)
    },
  }
  return batch
}

const isWorthMoving = (item: unknown): item is ArrayBufferView<ArrayBuffer> =>
  ArrayBuffer.isView(item) && item.byteLength >= MOVED_FROM && item.buffer instanceof ArrayBuffer
