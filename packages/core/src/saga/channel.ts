import { Queue } from '../common/queue.ts'
import { ignore, isFunction } from '../common/values.ts'
import { buffers, type Buffer } from './buffers.ts'
import { currentTask, effect, instant } from './effect.ts'
import { ENDED, value, type Resume, type Stop } from './outcome.ts'
import type { Task } from './task.ts'
import type { Effect } from './types.ts'

/** Closes a channel when put or emitted. Once the channel has drained, its takers end normally. */
export const END: unique symbol = /* @__PURE__ */ Symbol('END')

/** Something to `take` values from. Each value goes to one taker. */
export interface EventChannel<Value> {
  close(this: void): void
  /** Exists only for the type checker. */
  readonly '~value'?: Value
}

/** A channel that anyone may put values into. */
export interface Channel<Value> extends EventChannel<Value> {
  put(this: void, value: Value | typeof END): void
}

export interface OpenChannel extends Channel<unknown> {
  take(task: Task, resume: Resume): Stop | void
}

function openChannel(buffer: Buffer<unknown>, onClose?: () => void): OpenChannel {
  const takers = new Queue<Resume>()
  let lastTaker: Task | undefined
  let isClosed = false

  function deliver(item: unknown): void {
    if (isClosed) return
    if (item !== END) return takers.size ? takers.shift()?.(value(item)) : buffer.put(item)
    isClosed = true
    while (takers.size) takers.shift()?.(ENDED)
    onClose?.()
  }

  function put(item: unknown): void {
    const task = lastTaker
    // A taker runs on to its next `take` before the next value comes, even if it is paused on the way.
    if (task && (takers.size || task.scheduler.isHolding))
      task.scheduler.now(() => task.guard(() => deliver(item)))
    else deliver(item)
  }

  return {
    put,
    close: () => put(END),
    take(task, resume) {
      lastTaker = task
      if (!buffer.isEmpty()) return resume(value(buffer.take()))
      return isClosed ? resume(ENDED) : takers.push(resume)
    },
  }
}

/** Lets a channel be used as it is, or be yielded like an effect, which gives it back. */
function yieldable(opened: OpenChannel, onYield?: (task: Task) => void): unknown {
  const give = instant((task) => (onYield?.(task), opened))
  return Object.assign(opened, effect('channel', give))
}

/** Makes a channel between tasks. By default it keeps every value until one takes it. */
export function channel<Value>(
  buffer: Buffer<Value> = buffers.expanding(),
): Channel<Value> & Effect<Channel<Value>> {
  return yieldable(openChannel(buffer as Buffer<unknown>)) as never
}

/**
 * Makes a channel from a source of events. `subscribe` gets `emit`, and returns an unsubscriber. The channel closes
 * when the task that made it ends. By default it drops what is emitted while no task is taking.
 */
export function eventChannel<Value>(
  subscribe: (emit: (value: Value | typeof END) => void) => () => void,
  buffer: Buffer<Value> = buffers.none(),
): EventChannel<Value> & Effect<EventChannel<Value>> {
  let owner: Task | undefined
  let unsubscribe = ignore
  let isClosed = false
  const opened = openChannel(buffer as Buffer<unknown>, () => {
    isClosed = true
    owner?.resources?.delete(opened.close)
    unsubscribe()
  })
  const adopt = (task?: Task): void => {
    if (task && !owner && !isClosed) ((owner = task).resources ??= new Set()).add(opened.close)
  }

  unsubscribe = subscribe(opened.put)
  if (!isFunction(unsubscribe)) throw new TypeError("eventChannel()'s subscribe must return an unsubscriber.")
  if (isClosed) unsubscribe()
  // After an `await`, an async generator's task is known only when it yields the channel.
  adopt(currentTask)
  return yieldable(opened, adopt) as never
}
