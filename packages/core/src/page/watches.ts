import type { StoreError } from '../common/errors.ts'
import { CANCEL, WATCH, type CallMessage } from '../protocol/messages.ts'
import type { Caller, Calls } from './calls.ts'
import type { Failures } from './failures.ts'
import type { Link } from './link.ts'

/**
 * `store.watch`. `onLag` is for the bindings: it hears when the mirror gets ahead of the last value, and when that has
 * caught up.
 */
export type Watch = (
  name: string,
  args: unknown[],
  onValue: (value: unknown) => unknown,
  onError?: (error: StoreError) => void,
  onLag?: (isLagging: boolean) => void,
) => () => void

/** The page's live queries. The host finds the equal ones, and sends their values once, as one feed. */
export interface Watches {
  start: Watch
  /** The last value of each feed, which its next delta applies to. */
  values: Map<number, unknown>
  /** Gives a feed's value to these watches. A value for none ends the feed. */
  receive: (feed: number, value: unknown, ids?: number[]) => void
  /** The store is being destroyed, which is no error of its watches. */
  drop: () => void
}

export function createWatches(link: Link, calls: Calls, failures: Failures): Watches {
  const values = new Map<number, unknown>()
  let isDropped = false

  const start: Watch = (name, args, onValue, onError, onLag) => {
    const id = ++calls.lastId
    const message: CallMessage = [WATCH, id, name, ...args]
    const watcher: Caller = {
      watch: asItIsNow(message),
      onLag,
      resolve: (value) => failures.guarded(() => onValue((watcher.value = value))),
      reject(error) {
        if (!onError) failures.report(error)
        else if (!isDropped) failures.guarded(() => onError(error as StoreError))
      },
    }
    calls.send(message, watcher)
    return () => {
      if (!calls.waiting.get(id)) return
      calls.waiting.delete(id)
      link.send([CANCEL, id])
    }
  }

  function receive(feed: number, value: unknown, ids?: number[]): void {
    if (!ids) return void values.delete(feed)
    values.set(feed, value)
    for (const id of ids) calls.resolve(id, value)
  }

  return { start, values, receive, drop: () => void (isDropped = true) }
}

/** A restarted worker gets the arguments as they were given, whatever has become of them since. */
function asItIsNow(message: CallMessage): CallMessage {
  try {
    return structuredClone(message)
  } catch {
    // Sending it fails too, with the path to the fault.
    return message
  }
}
