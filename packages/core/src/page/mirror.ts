import type { Commit } from '../common/app.ts'
import { isPlainObject, setOwn, type Dictionary } from '../common/values.ts'

export type Subscriber = (commit: Commit<unknown>) => void

/** The last state received from the worker, with the page's unacknowledged patches laid over it. */
export interface Mirror {
  /** What the worker has sent, and so what its next delta applies to. */
  confirmed: unknown
  state: unknown
  action: string | null
  /** For debugging tools: how many commits this connection has brought. */
  commits: number
  subscribers: Set<Subscriber>
  observers: Set<() => void>
  /** `call` is the id of this page's call that made the commit, or 0. */
  receive: (state: unknown, action: string, call: number) => void
  addPatch: (id: number, patch: unknown, overwrite?: boolean) => void
  /** Ends a patch's time on top, whether the worker took it or not. Other ids are ignored. */
  dropPatch: (id: number) => void
  /** Tells the observers, if the state has changed since they last heard. */
  notify: () => void
}

export function createMirror(initialState: unknown, guarded: (listener: () => void) => void): Mirror {
  const patches = new Map<number, [patch: Dictionary, overwrite?: boolean]>()
  const untold: Commit<unknown>[] = []
  let observed = initialState
  /** Whether the state that is shown has patches on top. */
  let isPatched = false

  function each<Listener>(listeners: Set<Listener>, tell: (listener: Listener) => void): void {
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) guarded(() => tell(listener))
  }

  function layPatches(): unknown {
    let state = mirror.confirmed
    if (!isPatched && !patches.size) return state
    for (const [patch, overwrite] of patches.values())
      state = overwrite ? patch : { ...(state as object), ...patch }
    isPatched = patches.size > 0
    if (!isSame(state, mirror.state, 1)) return state
    return isPatched ? mirror.state : (mirror.confirmed = mirror.state)
  }

  function show(state: unknown, action: string): void {
    mirror.state = state
    mirror.action = action
    // A subscriber may call `setState`. The others must still hear of this commit first.
    if (untold.push({ state, action }) > 1) return
    for (const commit of untold) each(mirror.subscribers, (subscriber) => subscriber(commit))
    untold.length = 0
  }

  const mirror: Mirror = {
    confirmed: initialState,
    state: initialState,
    action: null,
    commits: 0,
    subscribers: new Set(),
    observers: new Set(),
    receive(state, action, call) {
      mirror.confirmed = state
      if (patches.has(call)) mirror.dropPatch(call)
      else show(layPatches(), action)
    },
    addPatch(id, patch, overwrite) {
      patches.set(id, [{ ...(patch as object) }, overwrite])
      show(layPatches(), '@setState')
      mirror.notify()
    },
    dropPatch(id) {
      const patch = patches.get(id)?.[0]
      if (!patch) return
      patches.delete(id)
      // The worker's echo is a clone. Where that equals what the page already shows, the page keeps its own.
      for (const key of Object.keys(patch)) {
        const echo = (mirror.confirmed as Dictionary | undefined)?.[key]
        if (!Object.is(echo, patch[key]) && isSame(echo, patch[key], 100)) {
          setOwn((mirror.confirmed = { ...(mirror.confirmed as object) }), key, patch[key])
        }
      }
      const state = layPatches()
      if (state !== mirror.state) show(state, '@setState')
    },
    notify() {
      if (observed === mirror.state) return
      observed = mirror.state
      each(mirror.observers, (observer) => observer())
    },
  }
  return mirror
}

/** Compares plain objects and arrays, key order included, down to `depth` levels. */
function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true
  const isKind = Array.isArray(a) ? Array.isArray : isPlainObject
  if (!depth || !isKind(a) || !isKind(b)) return false
  const [one, other] = [a, b] as Dictionary[]
  const [keys, otherKeys] = [one, other].map(Object.getOwnPropertyNames)
  return (
    keys.length === otherKeys.length &&
    keys.every((key, at) => key === otherKeys[at] && isSame(one[key], other[key], depth - 1))
  )
}
