import type { Call } from '../common/app.ts'
import { isCancellation, type StoreError } from '../common/errors.ts'
import type { Store } from '../page/types.ts'
import type { ActionState, BoundAction } from './form-types.ts'
import type { Framework, Subscribe } from './framework.ts'
import { useSource } from './hooks.ts'

/** One component's calls of one action, as an external store. */
interface Tracker {
  run: (...args: unknown[]) => Call<unknown>
  subscribe: Subscribe
  getState: () => ActionState<unknown>
}

function createTracker(store: Store, name: string): Tracker {
  const listeners = new Set<() => void>()
  let latest: Call<unknown> | undefined
  const idle = { pending: false, error: undefined, result: undefined, cancel: () => latest?.cancel() }
  let state: ActionState<unknown> = idle

  function show(call: Call<unknown>, news: Partial<ActionState<unknown>>): void {
    if (call !== latest) return
    state = { ...idle, ...news }
    for (const listener of Array.from(listeners)) listener()
  }

  return {
    run(...args) {
      const call = store.dispatch(name, ...args)
      latest = call
      show(call, { pending: true })
      call.then(
        (result) => show(call, { result }),
        (error: StoreError) => show(call, isCancellation(error) ? {} : { error }),
      )
      return call
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    getState: () => state,
  }
}

/** Binds the dispatch of an action, and follows the component's latest call of it. */
export function useTrackedAction(framework: Framework, name: string): BoundAction<unknown[], unknown> {
  const [useMemo, useSyncExternalStore] = framework
  const [store] = useSource(framework)
  const { run, subscribe, getState } = useMemo(() => createTracker(store, name), [store, name])
  return [run, useSyncExternalStore(subscribe, getState, getState)]
}
