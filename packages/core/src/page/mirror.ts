import type { Commit } from '../common/app.ts'
import { broadcaster, tellEach, type Guard } from '../common/broadcast.ts'
import { isSame, reuse } from './reuse.ts'

export type Subscriber = (commit: Commit<unknown>) => void

/** A change that the page shows ahead of the worker: a `setState`, a `setIn` or a prediction. */
export interface Change {
  /** The name under which subscribers hear of it. */
  action: string
  /**
   * Gives the changed state, or nothing if the change does not fit this one. It is pure, and runs again over each state
   * that arrives. It may alter the objects in `unshared`, which earlier changes made and nobody else has seen.
   */
  apply: (state: unknown, unshared: Set<object>) => unknown
  /** Whether subscribers have heard of it. */
  isTold?: boolean
}

/** The last state received from the worker, with the page's pending changes applied in order. */
export interface Mirror {
  /** What the worker has sent, and so what its next delta applies to. */
  confirmed: unknown
  action: string | null
  /** For debugging tools: how many commits this connection has brought. */
  commits: number
  subscribers: Set<Subscriber>
  observers: Set<() => void>
  getState: () => unknown
  /**
   * `call` is the id of this page's call that made the commit, or 0. `ended` are the calls, in any order, whose
   * changes this state takes the place of.
   */
  receive: (state: unknown, action: string, call: number, ended?: number[]) => void
  /** Shows a change for as long as the call `id`, which `send` makes, is unanswered. */
  add: <Result>(id: number, change: Change, send: () => Result) => Result
  /** Takes a call's change away, if it has one. Listeners hear of that at the next `notify`. */
  drop: (id: number) => void
  /** Tells the listeners, if the state has changed since they last heard. */
  notify: () => void
}

export function createMirror(initialState: unknown, guarded: Guard): Mirror {
  /** By the id of the call, oldest first. */
  const pending = new Map<number, Change>()
  const subscribers = new Set<Subscriber>()
  const observers = new Set<() => void>()
  const broadcast = broadcaster(subscribers, guarded)
  /** The last state that was worked out, and the confirmed one that it was made from. */
  let shown = initialState
  let base = initialState
  /** The changes that `shown` lacks. There is no such list when it must be made anew from the confirmed state. */
  let unapplied: Change[] | undefined = []
  /** The last states that the subscribers and the observers have heard of. */
  let told = initialState
  let observed = initialState

  /** The state is worked out only when somebody looks, so a burst of changes or answers costs one pass. */
  function getState(): unknown {
    const changes = unapplied
    unapplied = []
    if (changes) shown = applyAll(changes, shown)
    else {
      shown = reuse(applyAll(pending.values(), mirror.confirmed), shown, base)
      base = mirror.confirmed = pending.size ? mirror.confirmed : shown
    }
    if (!subscribers.size) told = shown
    if (!observers.size) observed = shown
    return shown
  }

  function tell(action: string, onlyIfChanged?: boolean): void {
    mirror.action = action
    if (!subscribers.size) return
    const state = getState()
    if (onlyIfChanged && state === told) return
    told = state
    broadcast({ state, action })
  }

  /** The confirmed state with the changes applied that are no newer than the call `last`. */
  function stateAfter(last: number): unknown {
    const changes: Change[] = []
    for (const [id, change] of pending) {
      if (id > last) break
      changes.push(change)
    }
    return applyAll(changes, mirror.confirmed)
  }

  const mirror: Mirror = {
    confirmed: initialState,
    action: null,
    commits: 0,
    subscribers,
    observers,
    getState,
    receive(state, action, call, ended = []) {
      const own = pending.get(call)
      if (ended.length) getState()
      // If the worker did just what the ended changes foretold, the newer ones need not be applied again. That keeps
      // the cost of n answers linear in n.
      const last = unapplied && pending.size > ended.length && ended.reduce((a, b) => Math.max(a, b), 0)
      const foretold = last && stateAfter(last)
      for (const id of ended) pending.delete(id)
      mirror.confirmed = last ? reuse(state, shown, base) : state
      if (!last || !pending.size || !isSame(stateAfter(last), foretold)) unapplied = undefined
      if (ended.length && !pending.size) getState()
      tell(action, own?.isTold && own.action === action)
    },
    add(id, change, send) {
      pending.set(id, change)
      unapplied?.push(change)
      // Sent before any listener hears of it, so that what a listener dispatches comes after. An inline host may
      // answer at once.
      const result = send()
      change.isTold = true
      if (pending.has(id)) tell(change.action)
      mirror.notify()
      return result
    },
    drop(id) {
      const change = pending.get(id)
      if (!change) return
      pending.delete(id)
      unapplied = undefined
      mirror.action = change.action
    },
    notify() {
      if (mirror.action) tell(mirror.action, true)
      if (!observers.size || observed === getState()) return
      observed = shown
      tellEach(observers, undefined, guarded)
    },
  }
  return mirror
}

function applyAll(changes: Iterable<Change>, state: unknown): unknown {
  let unshared: Set<object> | undefined
  for (const change of changes) state = change.apply(state, (unshared ??= new Set())) ?? state
  return state
}
