import { DEVELOPMENT } from '../common/development.ts'
import { ignore, isFunction } from '../common/functions.ts'
import { Queue } from '../common/queue.ts'
import { isObject, isPlainObject } from '../values/kinds.ts'
import { buffers, type Buffer } from './buffers.ts'
import { currentTask, effect, instant } from './effect.ts'
import { takeInTurn } from './loops.ts'
import { ENDED, error, value, type Resume, type Stop } from './outcome.ts'
import { refuseReduxSagaEnd } from './redux-saga.ts'
import type { Task } from './run.ts'
import type { Effect } from './types.ts'

/** So many buffered values are handled in one go on any machine. From then on, a take is as good as a bare `yield`. */
const MOST_DRAINED_AT_ONCE = 4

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

interface OpenChannel<Value> extends Channel<Value> {
  /** Gives the next value to a task, at once or when there is one. */
  receive(task: Task, resume: Resume): Stop | void
}

export const isChannel = (source: unknown): source is OpenChannel<unknown> =>
  isObject(source) && 'receive' in source

/** Runs user code that has no saga to throw into, and reports what it throws. */
function guard(task: Task, code: () => void): void {
  try {
    code()
  } catch (thrown) {
    task.report(error(thrown, task))
  }
}

function openChannel<Value>(buffer: Buffer<Value>, onClose?: () => void): OpenChannel<Value> {
  const takers = new Queue<Resume>()
  let lastTaker: Task | undefined
  /** How many takes in a row have found a value in the buffer. */
  let drained = 0
  let isClosed = false

  function deliver(item: Value | typeof END): void {
    if (isClosed) return
    if (item !== END) return takers.size ? takers.shift()?.(value(item)) : buffer.put(item)
    isClosed = true
    while (takers.size) takers.shift()?.(ENDED)
    onClose?.()
  }

  function put(item: Value | typeof END): void {
    if (DEVELOPMENT) refuseReduxSagaEnd(item)
    const task = lastTaker
    // Going through the scheduler lets a taker reach its next `take` before the next value comes, even if it is
    // paused on the way. Otherwise a channel without a buffer would lose values on a slow machine only.
    if (task && (takers.size || task.scheduler.isHolding()))
      task.scheduler.deliver(() => guard(task, () => deliver(item)))
    else deliver(item)
  }

  function giveNext(resume: Resume): Stop | void {
    if (!buffer.isEmpty()) return resume(value(buffer.take()))
    return isClosed ? resume(ENDED) : takers.push(resume)
  }

  return {
    put,
    close: () => put(END),
    receive(task, resume) {
      lastTaker = task
      drained = buffer.isEmpty() ? 0 : drained + 1
      return drained > MOST_DRAINED_AT_ONCE ? takeInTurn(task, () => giveNext(resume)) : giveNext(resume)
    },
  }
}

/** Lets a channel be used as it is, or be yielded like an effect, which gives it back. */
function yieldable<Opened extends object>(
  opened: Opened,
  onYield?: (task: Task) => void,
): Opened & Effect<Opened> {
  const give = instant((task) => {
    onYield?.(task)
    return opened
  })
  return Object.assign(opened, effect<Opened, []>('channel', give))
}

/** Whether a task's result is this channel, or has it among its items or fields, up to `depth` levels down. */
function carries(result: unknown, opened: object, depth = 3): boolean {
  if (result === opened) return true
  if (!depth || !(Array.isArray(result) || isPlainObject(result))) return false
  return Object.values(result).some((part) => carries(part, opened, depth - 1))
}

/** Makes a channel between tasks. By default it keeps every value until one takes it. */
export function channel<Value>(
  buffer: Buffer<Value> = buffers.expanding(),
): Channel<Value> & Effect<Channel<Value>> {
  return yieldable(openChannel(buffer))
}

/**
 * Makes a channel from a source of events. `subscribe` gets `emit`, and returns an unsubscriber. The channel closes
 * when the task that made it ends, or if that returns it, with the caller. By default it drops what is emitted while
 * no task is taking.
 */
export function eventChannel<Value>(
  subscribe: (emit: (value: Value | typeof END) => void) => () => void,
  buffer: Buffer<Value> = buffers.none(),
): EventChannel<Value> & Effect<EventChannel<Value>> {
  let owner: Task | undefined
  let unsubscribe = ignore
  let isClosed = false
  const opened = openChannel(buffer, () => {
    isClosed = true
    disown()
    unsubscribe()
  })

  function adopt(task?: Task): void {
    if (!task || owner || isClosed) return
    owner = task
    task.resources ??= new Set()
    task.resources.add(passOnOrClose)
  }

  function disown(): void {
    owner?.resources?.delete(passOnOrClose)
    owner = undefined
  }

  function passOnOrClose(): void {
    const task = owner as Task
    const { heir = task.parent } = task
    disown()
    // An heir that has closed its own resources would never close this one.
    if (heir && !(heir.outcome && heir.coroutine.outcome) && carries(task.result(), opened)) adopt(heir)
    else guard(task, opened.close)
  }

  unsubscribe = subscribe(opened.put)
  if (!isFunction(unsubscribe)) throw new TypeError("eventChannel()'s subscribe must return an unsubscriber.")
  if (isClosed) unsubscribe()
  // After an `await`, an async generator's task is known only when it yields the channel.
  adopt(currentTask)
  return yieldable(opened, adopt)
}
