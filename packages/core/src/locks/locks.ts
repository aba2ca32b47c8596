import { ignore } from '../common/functions.ts'
import { Queue } from '../common/queue.ts'
import { readPulses, startPulse } from './pulse.ts'
import { WebLock, type Holder } from './web-lock.ts'

export type { Holder }

/** One store's requests for names, each of which has one holder among the stores of the origin. */
export interface Locks {
  /**
   * Waits for a name, behind this store's earlier requests for it. The function that it returns gives the name up, or
   * withdraws the request, and must be called after `lose` too. The holder hears nothing before this has returned, nor
   * after that call.
   */
  request(name: string, holder: Holder): () => void
}

/** Without a `manager`, requests take turns only with each other. */
export function createLocks(manager: LockManager | null = globalThis.navigator?.locks ?? null): Locks {
  /** For each name, what begins the turn of each request. Only the first has begun. */
  const lines = new Map<string, Queue<() => void>>()
  const webLocks = new Set<WebLock>()
  let stopPulse = ignore

  async function checkHolders(available: LockManager): Promise<void> {
    const waiting = [...webLocks].filter((lock) => lock.isWaiting)
    if (!waiting.length) return
    const pulses = await readPulses(available)
    for (const lock of waiting) lock.notePulse(pulses.get(lock.name))
  }

  /** Gets the name from the other stores, and returns what gives it up. */
  function acquire(name: string, holder: Holder): () => void {
    if (!manager) {
      let isWanted = true
      void Promise.resolve().then(() => isWanted && holder.start())
      return () => (isWanted = false)
    }
    if (!webLocks.size) stopPulse = startPulse(manager, () => void checkHolders(manager).catch(ignore))
    const lock = new WebLock(manager, `sidesaga name ${name}`, holder)
    webLocks.add(lock)
    return () => {
      lock.release()
      webLocks.delete(lock)
      if (!webLocks.size) stopPulse()
    }
  }

  return {
    request(name, holder) {
      const line = lines.get(name) ?? new Queue()
      let release: (() => void) | undefined
      const begin = (): void => void (release = acquire(name, holder))
      const leave = line.push(begin)
      lines.set(name, line)
      if (line.size === 1) begin()

      return () => {
        const wasFirst = line.first === begin
        leave()
        if (!wasFirst) return
        release?.()
        if (line.first) line.first()
        else lines.delete(name)
      }
    },
  }
}
