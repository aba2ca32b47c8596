import { isFunction } from '../common/functions.ts'
import type { Persistence } from '../host/options.ts'
import type { Seam } from '../host/seam.ts'
import { addStorage } from './add-on.ts'

/** The options of `indexedDb`. `Stored` is the shape, or the union of shapes, that older versions stored. */
export interface IndexedDbOptions<Stored extends object = Record<string, unknown>> {
  /** The name of the IndexedDB database, which the store takes for itself. */
  name: string
  /** The version of your state's shape, a whole number. Raise it when stored data needs `migrate`. */
  version: number
  /** What to store: top-level keys, and paths such as `['issues', 'byId']`. The default is all keys. */
  keys?: readonly (string | readonly (string | number)[])[]
  /** Takes in what other stores with this `name` and `version` write, so that tabs and releases share one state. */
  follow?: boolean
  /** Where storage cannot be opened, starts in memory and tells `onError`, instead of failing the start. */
  optional?: boolean
  /** Turns what an older version stored into the state that this version stores. */
  migrate?(this: void, stored: Stored, fromVersion: number): object | PromiseLike<object>
}

/**
 * The `persist` option that keeps the state in IndexedDB. It is loaded before `ready`, and what a commit changes is
 * written atomically.
 *
 * @example runStore(actions, { state, persist: indexedDb({ name: 'todos', version: 1, keys: ['todos'], follow: true }) })
 */
export function indexedDb<Stored extends object = Record<string, unknown>>(
  options: IndexedDbOptions<Stored>,
): Persistence {
  const { name, version, keys = [], migrate, follow = false, optional = false } = { ...options }
  const demand = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`indexedDb() needs ${what}.`)
  }
  demand(typeof name === 'string' && name !== '', 'a name for its database')
  demand(Number.isSafeInteger(version) && version >= 0, 'a version that is a whole number, such as 1')
  demand(
    Array.isArray(keys) && keys.every((key) => typeof key === 'string' || isPath(key)),
    "keys to be an array of strings and paths, such as ['todos', ['issues', 'byId']]",
  )
  demand(
    typeof follow === 'boolean' && typeof optional === 'boolean',
    'follow and optional to be true or false',
  )
  demand(migrate === undefined || isFunction(migrate), 'migrate to be a function')
  return {
    '~option': 'persist',
    '~addOn': (host: Seam) => addStorage(host, options as IndexedDbOptions),
    settings: options,
  }
}

const isPath = (path: unknown): boolean =>
  Array.isArray(path) &&
  path.length > 0 &&
  path.every((key) => typeof key === 'string' || typeof key === 'number')
