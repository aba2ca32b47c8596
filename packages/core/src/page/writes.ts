import { DEVELOPMENT } from '../common/development.ts'
import { isThenable } from '../common/functions.ts'
import { inspect } from '../common/inspect.ts'
import { SET_IN, SET_STATE } from '../protocol/messages.ts'
import { plainCopy } from '../values/copy.ts'
import { setOwn, type Dictionary } from '../values/kinds.ts'
import { childOf, setIn, setKeys, valueAt, type Path } from '../values/paths.ts'
import { watchForChanges } from './audit.ts'
import { promised, type Calls } from './calls.ts'
import type { Connection } from './connection.ts'
import type { Change, Mirror } from './mirror.ts'

/** The page's own ways to change the state. Each shows at once, as a pending change, and is sent in order with dispatches. */
interface Writes {
  setState: (patch: unknown, overwrite?: boolean) => Promise<unknown>
  setIn: (path: Path, value: unknown) => Promise<unknown>
  /** Runs an action on the page, and gives its patch to `setState`. */
  runOnPage: (action: (...args: unknown[]) => unknown, args: unknown[]) => Promise<unknown>
}

export function createWrites(connection: Connection, calls: Calls, mirror: Mirror): Writes {
  function patching(patch: Dictionary, overwrite?: boolean): Change {
    return {
      action: '@setState',
      paths: overwrite ? [[]] : Object.keys(patch).map((key) => [key]),
      apply: (state, unshared) => (overwrite ? patch : setKeys(state, patch, unshared)),
      withoutProxies() {
        const replaced = Object.keys(patch).map((key) => childOf(mirror.confirmed, key))
        return patching(copyBeside(patch, replaced), overwrite)
      },
      check: DEVELOPMENT ? watchForChanges(patch, 'setState') : undefined,
    }
  }

  function setting(path: Path, value: unknown): Change {
    return {
      action: '@setIn',
      paths: [path],
      apply: (state, unshared) => setIn(state, path, value, unshared),
      withoutProxies: () => setting(path, copyBeside(value, valueAt(mirror.confirmed, path))),
      check: DEVELOPMENT ? watchForChanges(value, 'setIn') : undefined,
    }
  }

  /** The worker refuses the patch if it has a key for which `assumed` has the wrong value. */
  function setState(patch: unknown, overwrite?: boolean, assumed?: Dictionary): Promise<unknown> {
    const change = patching({ ...(patch as object) }, overwrite)
    return calls.call([SET_STATE, 0, patch, false, overwrite, assumed], change)
  }

  async function run(action: (...args: unknown[]) => unknown, args: unknown[]): Promise<unknown> {
    const state = mirror.getState() as Dictionary
    // Until the store is ready its state is only a guess. A key that is worked out from its own guessed value would
    // wipe out the real one, so the worker is told what was read.
    const assumed = connection.status === 'connecting' ? {} : undefined
    const result = action(assumed ? notingReads(state, assumed) : state, ...args)
    const patch = isThenable(result) ? await result : result
    return patch ? setState(patch, false, assumed) : undefined
  }

  return {
    setState: (patch, overwrite) => setState(patch, overwrite),
    setIn(path, value) {
      if (!Array.isArray(path)) {
        throw new TypeError("setIn needs a path as an array, as in setIn(['form', 'title'], value).")
      }
      return calls.call([SET_IN, 0, value, false, ...path], setting([...path], value))
    },
    runOnPage(action, args) {
      const caller = promised()
      run(action, args).then(caller.resolve, (error: unknown) => calls.rejectCaller(caller, error))
      return caller.promise
    },
  }
}

/** A plain copy of a written value. What that has taken over from the value it replaces keeps its identity. */
function copyBeside<Value>(value: Value, replaced: unknown): Value {
  const known = inspect(replaced)
  return plainCopy(value, (part) => (known.has(part) ? part : undefined))
}

/**
 * Stands in for `state`, and copies each value that is read to `read`. A Proxy could not be cloned if the action put it into
 * its patch, so one serves only as the prototype, for the keys that are missing.
 */
function notingReads(state: Dictionary, read: Dictionary): unknown {
  function get(_target: unknown, key: string): unknown {
    setOwn(read, key, childOf(state, key))
    return state[key]
  }
  const standIn: unknown = Object.create(new Proxy(Object.prototype, { get }))
  for (const key in state)
    Object.defineProperty(standIn, key, { enumerable: true, get: () => get(state, key) })
  return standIn
}
