import type { Commit } from '../common/app.ts'
import { broadcaster, tellEach, type Guard } from '../common/broadcast.ts'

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
  /** For a write whose value holds a Proxy, which its owner goes on changing: the same write, of plain data. */
  withoutProxies?: () => Change
  /** In development, for a write: reports if its value has been changed in place since the call. */
  check?: (report: (error: unknown) => void) => void
}

/** Gives a value equal to `next`. It may take objects from `shown`, which is `base` with some changes applied. */
export type Reuse = (next: unknown, shown: unknown, base: unknown) => unknown

/** The last state received from the worker, with the page's pending changes applied in order. */
export interface Mirror {
  /** What the worker has sent, and so what its next delta applies to. */
  confirmed: unknown
  action: string | null
  /** For debugging tools: how many commits this connection has brought. */
  commits?: number
  subscribers: Set<Subscriber>
  observers: Set<() => void>
  getState: () => unknown
  /** Shows a change until the call `id`, which `send` makes, is confirmed or dropped. */
  add: (id: number, change: Change, send: () => void) => void
  /** Has a call's change show plain data in place of any Proxy. */
  dropProxies: (id: number) => void
  /** Makes the changes of these calls a part of the confirmed state, and returns them. */
  confirm: (ids: number[]) => Change[]
  /** Takes a call's change away, if it has one. Listeners hear of that at the next `notify`. */
  drop: (id: number) => void
  /**
   * Takes in a commit. `call` is the id of this page's call that made it, or 0. `ended` are the calls whose changes it
   * takes the place of.
   */
  receive: (state: unknown, action: string, call?: number, ended?: number[]) => void
  /** Tells the listeners, if the state may have changed since they last heard. */
  notify: () => void
}

export function createMirror(initialState: unknown, guarded: Guard, reuse: Reuse = (next) => next): Mirror {
  /** By the id of the call, oldest first. */
  const pending = new Map<number, Change>()
  const subscribers = new Set<Subscriber>()
  const observers = new Set<() => void>()
  const broadcast = broadcaster(subscribers, guarded)
  /** The last state that was worked out, and the confirmed one that it started from. */
  let shown = initialState
  let base = initialState
  /** The changes that `shown` lacks. There is no such list when it must be made anew from the confirmed state. */
  let unapplied: Change[] | undefined = []
  /** The last state that the subscribers heard of. */
  let told: unknown
  let hasNews = false

  /** The state is worked out only when somebody looks, so a burst of changes or answers costs one pass. */
  function getState(): unknown {
    if (unapplied?.length) shown = applyAll(unapplied.splice(0), shown)
    if (!unapplied) {
      unapplied = []
      shown = reuse(applyAll(pending.values(), mirror.confirmed), shown, base)
      if (!pending.size) mirror.confirmed = shown
      base = mirror.confirmed
    }
    return shown
  }

  function startOver(): void {
    unapplied = undefined
    hasNews = true
  }

  function tellSubscribers(action: string, onlyIfChanged?: unknown): void {
    const before = told
    mirror.action = action
    told = subscribers.size && getState()
    if (!onlyIfChanged || told !== before) broadcast({ state: told, action })
  }

  const mirror: Mirror = {
    confirmed: initialState,
    action: null,
    subscribers,
    observers,
    getState,
    add(id, change, send) {
      pending.set(id, change)
      unapplied?.push(change)
      hasNews = true
      // It is sent before any listener hears of it, so that what a listener dispatches comes after.
      send()
      // It has gone already if it could not be sent, or if an inline host has answered.
      if (pending.has(id)) tellSubscribers(change.action)
      mirror.notify()
    },
    dropProxies(id) {
      const change = pending.get(id)
      const plain = change?.withoutProxies?.()
      if (!plain) return
      pending.set(id, plain)
      if (unapplied?.at(-1) === change) unapplied?.splice(-1, 1, plain)
      else startOver()
    },
    // Confirming the oldest changes leaves what is shown as it is. That keeps the cost of n answers linear in n.
    confirm(ids) {
      const oldest = pending.keys()
      if (ids.some((id) => id !== oldest.next().value)) startOver()
      const changes = ids.flatMap((id) => pending.get(id) ?? [])
      mirror.confirmed = changes.length === pending.size ? getState() : applyAll(changes, mirror.confirmed)
      for (const id of ids) pending.delete(id)
      return changes
    },
    drop(id) {
      const change = pending.get(id)
      if (!change) return
      pending.delete(id)
      mirror.action = change.action
      startOver()
    },
    receive(state, action, call, ended) {
      const before = mirror.confirmed
      if (ended) mirror.confirm(ended)
      const expected = mirror.confirmed
      mirror.confirmed = reuse(state, expected, before)
      if (mirror.confirmed !== expected) startOver()
      // Subscribers heard of the page's own setState or setIn when it was called.
      tellSubscribers(action, call && action.startsWith('@set'))
    },
    notify() {
      if (!hasNews) return
      hasNews = false
      if (mirror.action) tellSubscribers(mirror.action, true)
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
