import { storeError, type StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import { SET_IN, SET_STATE, type CallMessage, type WriteMessage } from '../protocol/messages.ts'
import { isPlainPrimitive } from '../values/kinds.ts'
import type { Failures } from './failures.ts'
import type { Connection } from './connection.ts'
import { createIdMap, type IdMap } from './id-map.ts'
import type { Change, Mirror } from './mirror.ts'
import { isPlainData } from './plain-data.ts'
import type { UserData } from './sender.ts'

const MOST_UNANSWERED = 1_000_000
/** Where `needsEcho` is in the messages of `setState` and `setIn`. */
const NEEDS_ECHO = 3

/** A call that awaits its answer, or for a watch, its answers. */
export interface Caller {
  resolve: (value: unknown) => void
  reject: (error: unknown) => void
  promise?: Promise<unknown>
  /** A watch's message, to send again to a new worker. */
  watch?: CallMessage
  /** A watch's last failure. While that stands, it is the same object, so that it is reported once. */
  lastError?: unknown
  lag?: LagListener
  /** Hears that a watch's value or failure no longer stands. */
  onPending?: () => void
}

/** Hears how far a watch's value is behind the mirror. A step is the commits that one more run of its query will cover. */
export interface LagListener {
  /** The mirror is about to get one more step ahead. */
  grow: () => void
  /** Only the last `stepsLeft` are not covered yet. With none left, `reads` are the keys that the query read, if known. */
  shrink: (stepsLeft: number, reads?: string[]) => void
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
  meter?: Connection['meter']
  /** Why no call can be answered any more. */
  refusal?: StoreError
  /** Sends a call, under the next id if it has none. Its caller is rejected if it cannot be sent. */
  send: (message: CallMessage, caller: Caller) => void
  /** Sends a call and gives the promise of its answer. The mirror shows `change` until the worker has dealt with it. */
  call: (message: CallMessage, change?: Change) => Promise<unknown>
  resolve: (id: number, value?: unknown) => void
  reject: (id: number, error: unknown) => void
  rejectCaller: (caller: Caller, error: unknown) => void
}

export function createCalls(connection: Connection, mirror: Mirror, failures: Failures): Calls {
  const waiting = createIdMap<Caller>()
  /** One error serves a whole flood of refused calls, which keeps refusing cheap. */
  let overload: StoreError | undefined

  function transmit(message: CallMessage): void {
    if (calls.refusal) throw calls.refusal
    if (waiting.size > MOST_UNANSWERED) {
      const reason = 'Over 1,000,000 calls are unanswered. Await some first.'
      throw (overload ??= storeError('TOO_MANY_CALLS', reason))
    }
    overload = undefined
    for (const tap of calls.taps) tap(message)
    if (message.every(isPlainPrimitive)) return connection.send(message)
    connection.sendData(message, isWrite(message) ? writtenValue(message) : argumentsOf(message))
  }

  function writtenValue(message: WriteMessage): UserData {
    const [kind, id, value] = message
    const isPlain = isPlainData(value)
    // A value that a clone would change must come back from the worker.
    message[NEEDS_ECHO] ||= !isPlain
    const subject = `${kind === SET_STATE ? 'setState' : 'setIn'} was given`
    return { value, subject, isPlain, onReadOut: () => mirror.dropProxies(id) }
  }

  function take(id: number, hasSucceeded: boolean): Caller | undefined {
    const caller = waiting.get(id)
    if (!caller?.watch) waiting.delete(id)
    mirror.drop(id, hasSucceeded)
    return caller
  }

  const calls: Calls = {
    lastId: 0,
    waiting,
    taps: new Set(),
    meter: connection.meter,
    send(message, caller) {
      const id = (message[1] ||= ++calls.lastId)
      waiting.set(id, caller)
      try {
        transmit(message)
      } catch (error) {
        calls.reject(id, error)
        waiting.delete(id)
      }
    },
    call(message, change) {
      const caller = promised()
      if (change) mirror.add((message[1] = ++calls.lastId), change, () => calls.send(message, caller))
      else calls.send(message, caller)
      return caller.promise
    },
    resolve: (id, value) => take(id, true)?.resolve(value),
    reject(id, error) {
      const caller = take(id, false)
      if (caller) calls.rejectCaller(caller, error)
    },
    rejectCaller(caller, error) {
      if (failures.tell(error)) caller.promise?.catch(ignore)
      caller.reject(error)
    },
  }
  return calls
}

const isWrite = (message: CallMessage): message is WriteMessage =>
  message[0] === SET_STATE || message[0] === SET_IN

function argumentsOf([, , name, ...args]: CallMessage): UserData {
  return { value: { args }, subject: `"${String(name)}" was given`, isPlain: isPlainData(args) }
}
