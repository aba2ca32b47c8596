import type { StoreError } from '../common/errors.ts'
import { CANCEL, WATCH, type CallMessage } from '../protocol/messages.ts'
import { isObject } from '../values/kinds.ts'
import { asSent } from './as-sent.ts'
import type { Caller, Calls, LagListener } from './calls.ts'
import type { Failures } from './failures.ts'
import type { Connection } from './connection.ts'

/** Whoever hears of a watch. */
export interface Watcher {
  onValue: (value: unknown) => unknown
  /** Without it, failures are reported as those with no caller are. */
  onError?: (error: StoreError) => void
  lag?: LagListener
  onPending?: Caller['onPending']
}

/** `store.watch`. Programs pass two functions, and observers a whole watcher. */
export type Watch = (
  name: string,
  args: unknown[],
  watcher: Watcher | Watcher['onValue'],
  onError?: Watcher['onError'],
) => () => void

export function createWatch(
  connection: Connection,
  calls: Calls,
  failures: Failures,
  isDestroyed: () => boolean,
): Watch {
  return (name, args, given, givenOnError) => {
    const watcher = isObject(given) ? (given as Watcher) : { onValue: given, onError: givenOnError }
    const { onValue, onError, lag, onPending }: Watcher = watcher
    const id = ++calls.lastId
    const message: CallMessage = [WATCH, id, name, ...args]
    const caller: Caller = {
      // A restarted worker gets the arguments as they were given, whatever has become of them since.
      watch: asSent(message) ?? message,
      lag,
      onPending,
      resolve: (value) => failures.guarded(() => onValue(value)),
      reject(error) {
        const isNew = error !== caller.lastError
        caller.lastError = error
        if (!onError && isNew) failures.report(error)
        if (onError && !isDestroyed()) failures.guarded(() => onError(error as StoreError))
      },
    }
    calls.send(message, caller)
    return () => {
      if (!calls.waiting.get(id)) return
      calls.waiting.delete(id)
      connection.send([CANCEL, id])
    }
  }
}
