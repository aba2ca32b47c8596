import { postAlone, type Endpoint } from '../protocol/endpoint.ts'
import { LIFELINE_HELD } from '../protocol/messages.ts'

/**
 * The worker's half of `supervise`'s pair of Web Locks. It holds one for as long as this worker lives, and waits for
 * the other, which the page holds.
 */
export async function holdLifeline(name: string, endpoint: Endpoint, onPageGone: () => void): Promise<void> {
  const tell = (isHeld: boolean): void => postAlone(endpoint, 0, [LIFELINE_HELD, isHeld])
  try {
    // Once the site's data has been cleared, a new page's locks are not this worker's, and each would seem dead to the other.
    const isFree = await navigator.locks.request(`${name} page`, { ifAvailable: true }, Boolean)
    if (isFree) return tell(false)
    await navigator.locks.request(`${name} worker`, () => {
      tell(true)
      return navigator.locks.request(`${name} page`, onPageGone)
    })
  } catch {
    // A worker from a data: URL has no locks, even when its page has.
    tell(false)
  }
}
