import { DEVELOPMENT } from '../common/development.ts'
import { storeError, type StoreError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import { ignore, isPlainPrimitive } from '../common/values.ts'
import { SET_IN, SET_STATE, type CallMessage } from '../protocol/messages.ts'
import { explainingFaults, takeMarks } from '../protocol/transfer.ts'
import type { Failures } from './failures.ts'
import { IdMap } from './id-map.ts'
import type { Link } from './link.ts'

const MOST_UNANSWERED = 1_000_000

/** A call that awaits its answer, or for a watch, its answers. */
export interface Caller {
  resolve: (value: unknown) => void
  reject: (error: unknown) => void
  promise?: Promise<unknown>
  /** A watch's message, to send again to a new worker, and the last value that it was given. */
  watch?: CallMessage
  value?: unknown
  onLag?: (isLagging: boolean) => void
}

export type Promised = Caller & { promise: Promise<unknown> }

export function promised(): Promised {
  const caller = {} as Promised
  caller.promise = new Promise((resolve, reject) => {
    caller.resolve = resolve
    caller.reject = reject
  })
  return caller
}

/** The page's unanswered calls. */
export interface Calls {
  lastId: number
  waiting: IdMap<Caller>
  /** Each sees every call as it is made, before its arguments are sent. */
  taps: Set<(call: CallMessage) => void>
  /** In development, times what the worker's messages cost the page. */
  meter?: Link['meter']
  /** Why no call can be answered any more. */
  refusal?: StoreError
  /** Sends a call under the next id. Its caller is rejected if it cannot be sent. */
  send: <Waiting extends Caller>(message: CallMessage, caller: Waiting) => Waiting
  resolve: (id: number, value?: unknown) => void
  reject: (id: number, error: unknown) => void
  rejectCaller: (caller: Caller, error: unknown) => void
}

export function createCalls(link: Link, failures: Failures, onAnswer: (id: number) => void): Calls {
  const waiting = new IdMap<Caller>()
  /** One error serves a whole flood of refused calls, which keeps refusing cheap. */
  let overload: StoreError | undefined

  function transmit(message: CallMessage): void {
    if (calls.refusal) throw calls.refusal
    if (waiting.size > MOST_UNANSWERED) {
      throw (overload ??= storeError(
        'TOO_MANY_CALLS',
        'Over 1,000,000 calls are unanswered. Await some first.',
      ))
    }
    overload = undefined
    for (const tap of calls.taps) tap(message)
    if (message.every(isPlainPrimitive)) return link.send(message)
    const [kind, , nameOrValue, ...args] = message
    const method = kind === SET_STATE ? 'setState' : kind === SET_IN && 'setIn'
    const data = method ? nameOrValue : { args }
    const subject = `${method || `"${String(nameOrValue)}"`} was given`
    const buffers = takeMarks(inspect(data, subject))
    explainingFaults(data, subject, () => link.sendObjects(message, buffers))
  }

  function take(id: number): Caller | undefined {
    const caller = waiting.get(id)
    if (!caller?.watch) waiting.delete(id)
    onAnswer(id)
    return caller
  }

  const calls: Calls = {
    lastId: 0,
    waiting,
    taps: new Set(),
    send(message, caller) {
      const id = (message[1] ||= ++calls.lastId)
      waiting.set(id, caller)
      try {
        transmit(message)
      } catch (error) {
        calls.reject(id, error)
        waiting.delete(id)
      }
      return caller
    },
    resolve: (id, value) => take(id)?.resolve(value),
    reject(id, error) {
      const caller = take(id)
      if (caller) calls.rejectCaller(caller, error)
    },
    rejectCaller(caller, error) {
      if (failures.tell(error)) caller.promise?.catch(ignore)
      caller.reject(error)
    },
  }
  if (DEVELOPMENT) calls.meter = link.meter
  return calls
}
