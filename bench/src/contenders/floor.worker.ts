import { workerModel } from '../workloads/index.ts'
import type { Message } from './floor.ts'

const { initial, next, wire } = workerModel()
let state = initial()

function send(pieces: unknown[]): void {
  pieces.forEach((piece, index) => {
    const message: Message = index === pieces.length - 1 ? [piece, state.step] : [piece]
    if (piece instanceof Uint32Array) self.postMessage(message, { transfer: [piece.buffer] })
    else self.postMessage(message)
  })
}

self.onmessage = ({ data: steps }: MessageEvent<number>) => {
  const previous = state
  for (let step = 0; step < steps; step++) state = next(state)
  send(wire ? wire.encode(state, previous, state.step) : [state])
}

send([state])
