import type { Call } from '../common/app.ts'
import { isCancellation, type StoreError } from '../common/errors.ts'
import type { Store } from '../page/types.ts'
import type { Observer } from './observer.ts'

/** How a component's latest call of an action stands. */
export interface ActionState<Result> {
  pending: boolean
  /** Why it failed. A cancellation is no failure. */
  error: StoreError | undefined
  /** What it resolved to. */
  result: Result | undefined
  /** Cancels it, if it is pending. */
  cancel: () => void
}

/** An observer of the latest call that was made with its `run`. */
export interface ActionObserver extends Observer<ActionState<unknown>> {
  run: (...args: unknown[]) => Call<unknown>
}

/** Binds the dispatch of an action, and follows its latest call. */
export function observeAction(store: Store, name: string): ActionObserver {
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
    get: () => state,
  }
}
