import { modelOf } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'
import { named, type Contender } from './contender.ts'
import StoreWorker from './floor.worker.ts?worker'

/** A piece of a change. The last piece has the step number. */
export type Message = [piece: unknown, step?: number]

/** No library: the workload's own message, or a clone of the whole state where it has none. */
export const floor: Contender = (job, onState) => {
  const { wire } = modelOf(job)
  const worker = new StoreWorker(named(job))
  let state: Stepped | undefined
  let pieces: unknown[] = []
  let waiting = 0

  worker.onmessage = ({ data: [piece, step] }: MessageEvent<Message>) => {
    pieces.push(piece)
    if (step === undefined) return
    state = state && wire ? { ...state, ...wire.decode(state, pieces, step), step } : (piece as Stepped)
    pieces = []
    onState(state)
  }

  const flush = (): void => {
    worker.postMessage(waiting)
    waiting = 0
  }
  const advanceBy = (steps: number): void => {
    if (!waiting) queueMicrotask(flush)
    waiting += steps
  }
  return { advance: () => advanceBy(1), advanceBy }
}
