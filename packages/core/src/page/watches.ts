import type { StoreError } from '../common/errors.ts'
import { CANCEL, WATCH, type CallMessage } from '../protocol/messages.ts'
import { asSent } from './as-sent.ts'
import type { Caller, Calls } from './calls.ts'
import type { Failures } from './failures.ts'
import type { Connection } from './connection.ts'

/**
 * `store.watch`. `onLag` is for the bindings: it hears when the mirror gets ahead of the last value, and when that has
 * caught up.
 */
export type Watch = (
  name: string,
  args: unknown[],
  onValue: (value: unknown) => unknown,
  onError?: (error: StoreError) => void,
  onLag?: Caller['onLag'],
) => () => void

export function createWatch(
  connection: Connection,
  calls: Calls,
  failures: Failures,
  isDestroyed: () => boolean,
): Watch {
  return (name, args, onValue, onError, onLag) => {
    const id = ++calls.lastId
    const message: CallMessage = [WATCH, id, name, ...args]
    const watcher: Caller = {
      // A restarted worker gets the arguments as they were given, whatever has become of them since.
      watch: asSent(message) ?? message,
      onLag,
      resolve: (value) => failures.guarded(() => onValue(value)),
      reject(error) {
        if (!onError) failures.report(error)
        else if (!isDestroyed()) failures.guarded(() => onError(error as StoreError))
      },
    }
    calls.send(message, watcher)
    return () => {
      if (!calls.waiting.get(id)) return
      calls.waiting.delete(id)
      connection.send([CANCEL, id])
    }
  }
}
