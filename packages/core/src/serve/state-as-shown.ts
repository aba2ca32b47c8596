import type { Seam } from '../host/seam.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'

/** The state as it would be if pages saw `shown`. What a view hides or works out cannot be traced back, and stays as it is. */
export function stateAsShown(host: Seam, shown: unknown): unknown {
  const { state } = host
  const { view } = host.options
  if (!isPlainObject(state) || !isPlainObject(shown)) return view ? state : shown
  const present = Object(view?.(state)) as Dictionary
  const passesThrough = (key: string): boolean => !view || Object.is(present[key], state[key])
  return { ...state, ...Object.fromEntries(Object.entries(shown).filter(([key]) => passesThrough(key))) }
}
