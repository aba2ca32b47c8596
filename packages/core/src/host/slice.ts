import { isReplacement } from '../common/replace.ts'
import type { Scope } from '../saga/run.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import type { SliceFunction } from './types.ts'

const scope = (key: string): Scope => ({
  read: (state) => (state as Dictionary)[key],
  write(state, result) {
    if (result === undefined) return undefined
    if (isReplacement(result)) return { [key]: result.state }
    const current = (state as Dictionary)[key]
    return { [key]: isPlainObject(current) && isPlainObject(result) ? { ...current, ...result } : result }
  },
})

/**
 * Describes a part of a store, for the `slices` option. Under the key `counter` it owns `state.counter` and the names
 * `counter/…`, and its actions, queries and state effects see only that value.
 */
export const slice = ((options: object): unknown => ({ ...options, scope })) as SliceFunction
