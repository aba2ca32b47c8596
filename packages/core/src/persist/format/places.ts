import { isAnnexKey } from '../../host/annex.ts'
import { isObject, type Dictionary } from '../../values/kinds.ts'
import { setKeys } from '../../values/paths.ts'

/** A path into the state, as JSON, so that it can be compared and stored. */
export type Place = string

/** The value of a place that is not there. Unlike `undefined`, it is never data. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

/** Values by place. ABSENT stands for a deletion. */
export type Values = Map<Place, unknown>

export const placeOf = (path: readonly string[]): Place => JSON.stringify(path)
export const pathOf = (place: Place): string[] => JSON.parse(place) as string[]
/** The top-level key in which a place lies. */
export const keyOf = (place: Place): string => pathOf(place)[0]
export const isInAnnex = (place: Place): boolean => isAnnexKey(keyOf(place))

/** A place also leads through an instance of a class, since that is stored as a plain object. */
export const fieldOf = (parent: unknown, key: string): unknown =>
  isObject(parent) && Object.hasOwn(parent, key) ? (parent as Dictionary)[key] : ABSENT

export const valueIn = (state: unknown, place: Place): unknown => pathOf(place).reduce(fieldOf, state)

/** A copy of the state with these values in their places, and with objects where the way to one is missing. */
export function withValues(state: Dictionary, values: Iterable<readonly [Place, unknown]>): Dictionary {
  const copy = { ...state }
  const unshared = new Set<object>([copy])

  function put(parent: unknown, [key, ...rest]: string[], value: unknown): object {
    const child = rest.length ? put(fieldOf(parent, key), rest, value) : value
    const changed = setKeys(isObject(parent) ? parent : {}, { [key]: child }, unshared)
    if (child === ABSENT) delete (changed as Dictionary)[key]
    return changed
  }

  for (const [place, value] of values)
    if (!Object.is(valueIn(copy, place), value)) put(copy, pathOf(place), value)
  return copy
}

/** The top-level keys in which two states are not identical. */
export const keysThatDiffer = (a: Dictionary, b: Dictionary): string[] =>
  Object.keys({ ...a, ...b }).filter((key) => !Object.is(fieldOf(a, key), fieldOf(b, key)))
