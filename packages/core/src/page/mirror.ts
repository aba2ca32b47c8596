import type { Commit } from '../common/app.ts'
import { broadcaster, tellEach, type Guard } from '../common/broadcast.ts'
import { isObject, isPlainObject, setOwn, type Dictionary } from '../common/values.ts'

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
  /** Returns the function that shows the patch. An inline host may have answered before there is need to. */
  addPatch: (id: number, patch: unknown, overwrite?: boolean) => () => void
  /** Ends a patch's time on top, whether the worker took it or not. Other ids are ignored. */
  dropPatch: (id: number) => void
  /** Tells the observers, if the state has changed since they last heard. */
  notify: () => void
}

interface Pending {
  patch: Dictionary
  overwrite?: boolean
  isShown?: boolean
}

export function createMirror(initialState: unknown, guarded: Guard): Mirror {
  const patches = new Map<number, Pending>()
  const subscribers = new Set<Subscriber>()
  const broadcast = broadcaster(subscribers, guarded)
  let observed = initialState
  /** Whether the state that is shown has patches on top. */
  let isPatched = false

  function layPatches(): unknown {
    let state = mirror.confirmed
    if (!isPatched && !patches.size) return state
    for (const { patch, overwrite } of patches.values())
      state = overwrite ? patch : { ...(state as object), ...patch }
    isPatched = patches.size > 0
    if (!isSame(state, mirror.state, 1)) return state
    return isPatched ? mirror.state : (mirror.confirmed = mirror.state)
  }

  function show(action: string, onlyIfChanged?: boolean): void {
    const state = layPatches()
    if (onlyIfChanged && state === mirror.state) return
    mirror.state = state
    mirror.action = action
    broadcast({ state, action })
  }

  /** The worker's echo of a patch is a clone. Where that equals the patch, the page keeps its own objects. */
  function takePatch(id: number): Pending | undefined {
    const pending = patches.get(id)
    if (!pending) return undefined
    patches.delete(id)
    for (const [key, own] of Object.entries(pending.patch)) {
      const echo = (mirror.confirmed as Dictionary | undefined)?.[key]
      if (!Object.is(echo, own) && isSame(echo, own, 100)) {
        setOwn((mirror.confirmed = { ...(mirror.confirmed as object) }), key, own)
      }
    }
    return pending
  }

  const mirror: Mirror = {
    confirmed: initialState,
    state: initialState,
    action: null,
    commits: 0,
    subscribers,
    observers: new Set(),
    receive(state, action, call) {
      mirror.confirmed = state
      const own = takePatch(call)
      // Calls start in order, so a commit that has merged with earlier patches already has them.
      if (patches.size) for (const id of patches.keys()) if (id < call) takePatch(id)
      show(action, own?.isShown)
    },
    addPatch(id, patch, overwrite) {
      const pending: Pending = { patch: { ...(patch as object) }, overwrite }
      patches.set(id, pending)
      return () => {
        pending.isShown = true
        show('@setState')
        mirror.notify()
      }
    },
    dropPatch: (id) => takePatch(id) && show('@setState', true),
    notify() {
      if (observed === mirror.state) return
      observed = mirror.state
      tellEach(mirror.observers, undefined, guarded)
    },
  }
  return mirror
}

/** Compares plain objects, arrays, Maps, Sets and Dates, order included, down to `depth` levels. */
function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (!depth || !isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false
  if (a instanceof Date) return +a === +b
  if (a instanceof Map || a instanceof Set) return isSame([...a], [...(b as typeof a)], depth)
  const [one, other] = [a, b] as Dictionary[]
  const [keys, otherKeys] = [one, other].map(Object.getOwnPropertyNames)
  return (
    (Array.isArray(a) || isPlainObject(a)) &&
    keys.length === otherKeys.length &&
    keys.every((key, at) => key === otherKeys[at] && isSame(one[key], other[key], depth - 1))
  )
}
