import { throwUncaught } from '../common/errors.ts'
import { internals } from '../page/internals.ts'
import { onePerStore } from './observer.ts'

/** The selections of one store that are subscribed. */
export interface Listeners {
  add: (listener: () => void) => () => void
  tell: () => void
}

/**
 * A page may have thousands of selections, and all hear of every change. So they share one observer of the mirror, whose
 * loop neither copies their list nor makes anything for each.
 */
export const listenersOf = /* @__PURE__ */ onePerStore((store): Listeners => {
  const { observers } = internals(store).mirror
  const listeners = new Set<() => void>()

  function tell(): void {
    for (const listener of listeners) {
      try {
        listener()
      } catch (error) {
        throwUncaught(error)
      }
    }
  }

  return {
    tell,
    add(listener) {
      listeners.add(listener)
      observers.add(tell)
      return () => {
        listeners.delete(listener)
        if (!listeners.size) observers.delete(tell)
      }
    },
  }
})
