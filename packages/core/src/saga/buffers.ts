import { Queue } from '../common/queue.ts'

/** Holds the values that a channel gets while no task is taking. */
export interface Buffer<Value> {
  isEmpty(): boolean
  put(value: Value): void
  take(): Value | undefined
}

function bounded<Value>(limit: number, whenFull?: (held: Queue<Value>, value: Value) => void): Buffer<Value> {
  const held = new Queue<Value>()
  return {
    isEmpty: () => !held.size,
    put(value) {
      if (held.size < limit) held.push(value)
      else whenFull?.(held, value)
    },
    take: () => held.shift(),
  }
}

/** What a channel does with values that no task is waiting for. Limits default to 10. */
export const buffers = {
  /** Drops them. */
  none: <Value>(): Buffer<Value> => bounded(0),
  /** Keeps up to `limit`, and throws at the next. */
  fixed: <Value>(limit = 10): Buffer<Value> =>
    bounded(limit, () => {
      throw new RangeError(`The channel's buffer of ${limit} is full. Take faster, or choose another buffer.`)
    }),
  /** Keeps up to `limit`, and drops the newest. */
  dropping: <Value>(limit = 10): Buffer<Value> => bounded(limit),
  /** Keeps up to `limit`, and drops the oldest. */
  sliding: <Value>(limit = 10): Buffer<Value> =>
    bounded(limit, (held, value) => {
      held.push(value)
      held.shift()
    }),
  /** Keeps them all. An initial size is accepted and not needed. */
  expanding: <Value>(_initialSize?: number): Buffer<Value> => bounded(Infinity),
}
