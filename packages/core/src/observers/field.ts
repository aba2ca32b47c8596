import type { Store } from '../page/types.ts'
import { valueAt, type Path } from '../values/paths.ts'
import { Selection, type StateObserver } from './selection.ts'

/** An observer of one place in the state, which it can also write. */
export interface FieldObserver extends StateObserver<unknown> {
  set: (value: unknown) => Promise<void>
}

/** A selection that turns `undefined` may be held. That suits a field whose row is gone, and not one that was emptied. */
type Found = { value: unknown } | undefined

const isSameValue = (a: Found, b: Found): boolean => Object.is(a?.value, b?.value) && !a === !b

/** Reads the value at a path, and writes it with `setIn`. */
export function observeField(store: Store, path: Path): FieldObserver {
  const [toParent, toValue] = [path.slice(0, -1), path.slice(-1)]
  function find(state: unknown): Found {
    const parent = valueAt(state, toParent)
    return parent === undefined ? undefined : { value: valueAt(parent, toValue) }
  }
  const { get, subscribe } = new Selection<Found>(store).observe(find, isSameValue)
  return { get: (state) => get(state)?.value, subscribe, set: (value) => store.setIn(path, value) }
}
