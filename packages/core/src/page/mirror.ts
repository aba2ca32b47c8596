import type { Commit } from '../common/app.ts'
import { broadcaster, tellEach, type Guard } from '../common/broadcast.ts'
import type { EndedCalls } from '../protocol/messages.ts'
import type { Path } from '../values/paths.ts'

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
  /** For a write: the places that it sets. */
  paths?: Path[]
  /** For a write whose value holds a Proxy, which its owner goes on changing: the same write, of plain data. */
  withoutProxies?: () => Change
  /** In development, for a write: reports if its value has been changed in place since the call. */
  check?: (report: (error: unknown) => void) => void
}

/** What the worker has just dealt with. */
export interface Progress {
  /** The calls that have succeeded. Their changes are still in the list. */
  done: number[]
  /** The confirmed state until now. */
  before: unknown
  /** The state of the commit that has come, if one has. */
  after?: unknown
  /** The page's own call that made that commit, if it was a dispatch without a prediction. */
  dispatch?: number
}

/** Fits predictions to what the worker sends. Writes need none of this, since the worker takes those in order. */
export interface Reconciler {
  /** Gives a value equal to `next`. It may take objects from `shown`, which is `base` with some changes applied. */
  reuse: (next: unknown, shown: unknown, base: unknown) => unknown
  /** Keeps the changes that still wait from hiding what later calls have done. Says whether there were any such. */
  giveWay(pending: ReadonlyMap<number, Change>, progress: Progress): boolean
}

/** A commit as the worker made it, with no pending change on top. */
export interface WorkerCommit {
  state: unknown
  action: string
  /** The id of this page's call that made it, or 0. */
  call: number
  /** Counts the worker's commits since the page connected. 0 is a new connection's first state. */
  number: number
}

/** The last state received from the worker, with the page's pending changes applied in order. */
export interface Mirror {
  /** What the worker has sent, and so what its next delta applies to. */
  confirmed: unknown
  action: string | null
  /** The number of the last commit. */
  commits: number
  /** Debugging tools, which hear of each commit ahead of the subscribers. */
  taps: Set<(commit: WorkerCommit) => void>
  subscribers: Set<Subscriber>
  observers: Set<() => void>
  getState: () => unknown
  /** Shows a change until the call `id`, which `send` makes, is confirmed or dropped. */
  add: (id: number, change: Change, send: () => void) => void
  /** Has a call's change show plain data in place of any Proxy. */
  dropProxies: (id: number) => void
  /** Makes the writes of these calls a part of the confirmed state, and returns them. A commit follows. */
  keep: (ids: number[]) => Change[]
  /** Takes an answered call's change away, if it has one. Listeners hear of that at the next `notify`. */
  drop: (id: number, hasSucceeded?: boolean) => void
  /** Takes in a commit, and takes away the changes of the calls that end with it. */
  receive: (commit: WorkerCommit, ended?: EndedCalls) => void
  /** Tells the listeners, if the state may have changed since they last heard. */
  notify: () => void
}

export function createMirror(initialState: unknown, guarded: Guard, reconciler?: Reconciler): Mirror {
  const reuse = reconciler?.reuse ?? ((next: unknown) => next)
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
  /** Whether a write has been kept ahead of an earlier change, so that `shown` holds only until the next commit. */
  let isOutOfOrder = false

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

  function tellSubscribers(action: string, onlyIfChanged?: boolean): void {
    const before = told
    mirror.action = action
    told = subscribers.size ? getState() : undefined
    if (!onlyIfChanged || told !== before) broadcast({ state: told, action })
  }

  function areOldest(ids: number[]): boolean {
    const oldest = pending.keys()
    return ids.every((id) => id === oldest.next().value)
  }

  /** This leaves what is shown as it is, which keeps the cost of n answers linear in n. */
  function confirm(ids: number[]): Change[] {
    const changes = ids.flatMap((id) => pending.get(id) ?? [])
    mirror.confirmed = changes.length === pending.size ? getState() : applyAll(changes, mirror.confirmed)
    for (const id of ids) pending.delete(id)
    return changes
  }

  const mirror: Mirror = {
    confirmed: initialState,
    action: null,
    commits: 0,
    taps: new Set(),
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
    keep(ids) {
      if (!areOldest(ids)) {
        // An earlier write may wait for the commit that follows. Until that has come, it must stay beneath these.
        getState()
        isOutOfOrder = true
        reconciler?.giveWay(pending, { done: ids, before: mirror.confirmed })
      }
      return confirm(ids)
    },
    drop(id, hasSucceeded) {
      const change = pending.get(id)
      if (!change) return
      if (hasSucceeded) reconciler?.giveWay(pending, { done: [id], before: mirror.confirmed })
      pending.delete(id)
      mirror.action = change.action
      startOver()
    },
    receive(commit, ended) {
      const { state, action, call } = commit
      const isOwnWrite = call > 0 && action.startsWith('@set')
      const before = mirror.confirmed
      mirror.commits = commit.number
      if (mirror.taps.size) tellEach(mirror.taps, commit, guarded)
      if (pending.size) {
        const done = ended?.done ?? []
        const dispatch = isOwnWrite || pending.has(call) ? 0 : call
        for (const id of ended?.failed ?? []) mirror.drop(id)
        const isOvertaken = reconciler?.giveWay(pending, { done, before, after: state, dispatch })
        if (isOvertaken || isOutOfOrder || !areOldest(done)) startOver()
        if (done.length) confirm(done)
      }
      isOutOfOrder = false
      const expected = mirror.confirmed
      mirror.confirmed = reuse(state, expected, before)
      if (mirror.confirmed !== expected) startOver()
      // Subscribers heard of the page's own setState or setIn when it was called.
      tellSubscribers(action, isOwnWrite)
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
