import { ignore } from '../common/functions.ts'

/**
 * The page's half of a pair of Web Locks. Each side holds one and asks for the other's, which the browser grants
 * when its holder is gone. Nothing else reveals the death of a worker or a tab.
 */
export interface Lifeline {
  /** What the host needs for its half, once the page holds its lock. Nothing, where locks are refused. */
  name: Promise<string | undefined>
  /** Call this once the host holds its lock. */
  onBreak(listener: () => void): void
}

/** Holds the page's lock until `signal` aborts. Gives nothing where there are no locks, as on an insecure page. */
export function holdLifeline(signal: AbortSignal): Lifeline | undefined {
  const locks = (globalThis.navigator as Navigator | undefined)?.locks
  if (!locks) return undefined
  const name = `sidesaga ${Math.random()}`
  const released = new Promise((resolve) => signal.addEventListener('abort', resolve))
  return {
    name: new Promise((resolve) => {
      locks.request(`${name} page`, () => (resolve(name), released)).catch(() => resolve(undefined))
    }),
    onBreak(listener) {
      locks.request(`${name} worker`, { signal }, () => signal.aborted || listener()).catch(ignore)
    },
  }
}
