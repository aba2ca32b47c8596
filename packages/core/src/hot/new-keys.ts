import type { HostOptions } from '../host/options.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'

/** The patch that gives a state what a new definition's initial state has, and the old one's lacked. */
export function newKeys(state: Dictionary, before: HostOptions, after: HostOptions): Dictionary {
  return additions(state, initialState(before), initialState(after))
}

function initialState({ slices = {}, state }: HostOptions): Dictionary {
  const ofSlices = Object.fromEntries(Object.entries(slices).map(([key, slice]) => [key, slice.state]))
  return isPlainObject(state) ? { ...ofSlices, ...state } : ofSlices
}

/** A key that both initial states have and the state lacks was deleted by an action, and stays deleted. */
function additions(
  state: Dictionary,
  before: Dictionary,
  after: Dictionary,
  path: object[] = [],
): Dictionary {
  const added = new Map<string, unknown>()
  for (const [key, initial] of Object.entries(after)) {
    const value = state[key]
    if (!Object.hasOwn(state, key)) {
      if (!Object.hasOwn(before, key)) added.set(key, initial)
    } else if (isPlainObject(value) && isPlainObject(initial) && !path.includes(initial)) {
      const inner = additions(value, Object(before[key]) as Dictionary, initial, [...path, initial])
      if (Object.keys(inner).length) added.set(key, { ...value, ...inner })
    }
  }
  return Object.fromEntries(added)
}
