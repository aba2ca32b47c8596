import { isObject, setOwn, type Dictionary } from '../values/kinds.ts'

export type Path = readonly string[]

/** The `keys` option. */
export type Keys = readonly (string | readonly (string | number)[])[]

/** A path into the state, as JSON, so that it can be compared and stored. */
export type Place = string

/** The value of a place that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

/** Values by place. ABSENT stands for a deletion. */
export type Values = Map<Place, unknown>

export const placeOf = (path: Path): Place => JSON.stringify(path)
export const pathOf = (place: Place): Path => JSON.parse(place) as Path

/** The places that a store keeps. Each is stored, caught up with and lost as a whole. None lies inside another. */
export class Places {
  /** None if every top-level key is kept. */
  readonly listed?: Path[]

  constructor(keys?: Keys) {
    const paths = keys?.map((entry) => [entry].flat().map(String))
    const leadsTo = (outer: Path, inner: Path): boolean =>
      outer.length < inner.length && outer.every((segment, at) => segment === inner[at])
    this.listed = paths?.filter((path) => !paths.some((other) => leadsTo(other, path)))
  }

  /** Those that lie in these top-level keys. */
  in(keys: Iterable<string>): Place[] {
    const wanted = new Set(keys)
    return (this.listed?.filter(([key]) => wanted.has(key)) ?? [...wanted].map((key) => [key])).map(placeOf)
  }

  /** All that are listed, or else those of these states. */
  of(...states: object[]): Place[] {
    return this.listed?.map(placeOf) ?? this.in(states.flatMap((state) => Object.keys(state)))
  }
}

const childOf = (parent: unknown, key: string): unknown =>
  isObject(parent) && Object.hasOwn(parent, key) ? (parent as Dictionary)[key] : ABSENT

export const valueAt = (state: unknown, place: Place): unknown => pathOf(place).reduce(childOf, state)

/** A copy of the state with these values in their places. What does not change keeps its identity. */
export function withValues(state: Dictionary, values: Iterable<[Place, unknown]>): Dictionary {
  const copy = { ...state }
  for (const [place, value] of values) assign(copy, pathOf(place), value)
  return copy
}

function assign(target: Dictionary, [key, ...rest]: Path, value: unknown): void {
  const child = childOf(target, key)
  if (Object.is(rest.reduce(childOf, child), value)) return
  if (rest.length) {
    const copy = Array.isArray(child) ? child.slice() : { ...(isObject(child) && child) }
    assign(copy as Dictionary, rest, value)
    setOwn(target, key, copy)
  } else if (value === ABSENT) delete target[key]
  else setOwn(target, key, value)
}

/** The top-level keys in which two states are not identical. */
export const keysThatDiffer = (a: Dictionary, b: Dictionary): string[] =>
  Object.keys({ ...a, ...b }).filter((key) => !Object.is(childOf(a, key), childOf(b, key)))
