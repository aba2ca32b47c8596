import { unpack } from '../common/frames.ts'
import { replace, type Replacement } from '../common/replace.ts'
import type { Seam } from '../host/seam.ts'
import { EVERYTHING, keysChangedBy, type StateChange } from '../host/state.ts'
import { apply } from '../sync/apply.ts'
import { diff } from '../sync/diff.ts'
import { isPlainObject, setOwn, type Dictionary } from '../values/kinds.ts'

export type Path = readonly (string | number)[]

/** The value at each place, by the place's number. A place that its object lacks has no entry. */
export type Snapshot = Record<number, unknown>

/** In a snapshot, the value of a place whose path does not lead there. */
const OUT_OF_REACH = Symbol('out of reach')

/** The places in a store's state that a history covers. */
export class Places {
  readonly #host: Seam
  readonly #paths: Path[]

  constructor(host: Seam, paths: Path[]) {
    this.#host = host
    const covers = (outer: Path, inner: Path): boolean =>
      outer.length < inner.length && outer.every((key, at) => `${key}` === `${inner[at]}`)
    this.#paths = paths.filter((path) => !paths.some((other) => covers(other, path)))
  }

  /** Takes a snapshot after a commit. It shares with `earlier` all that has not changed. */
  read(change: StateChange, earlier: Snapshot): Snapshot {
    const { mutable } = this.#host.options
    const changedKeys = change.isFirst ? [EVERYTHING] : keysChangedBy(change, mutable)
    const snapshot = { ...earlier }
    this.#paths.forEach((path, place) => {
      if (!changedKeys.includes(EVERYTHING) && !changedKeys.includes(`${path[0]}`)) return
      const holder = path.slice(0, -1).reduce(childOf, change.state)
      const key = path[path.length - 1]
      if (!holds(holder, key)) snapshot[place] = OUT_OF_REACH
      else if (!Object.hasOwn(holder, key)) delete snapshot[place]
      else snapshot[place] = mutable ? share(earlier[place], this.#host.snapshot(holder[key])) : holder[key]
    })
    return snapshot
  }

  /** Whether the same places are within reach. If not, going from one to the other would build half an object. */
  haveSameReach(one: Snapshot, other: Snapshot): boolean {
    return this.#paths.every((_, place) => (one[place] === OUT_OF_REACH) === (other[place] === OUT_OF_REACH))
  }

  /** The patch or replacement that leads from `present`, a snapshot of the state, to `target`. */
  updateTo(target: Snapshot, present: Snapshot): Dictionary | Replacement<unknown> {
    let state = this.#host.state as Dictionary
    const written: string[] = []
    this.#paths.forEach((path, place) => {
      if (Object.is(target[place], present[place]) && place in target === place in present) return
      written.push(`${path[0]}`)
      state = withHolder(state, path, (holder, key) => {
        if (place in target) setOwn(holder, key, this.#host.snapshot(target[place]))
        else delete holder[key]
      })
    })
    const deletesKey = written.some((key) => !Object.hasOwn(state, key))
    return deletesKey ? replace(state) : Object.fromEntries(written.map((key) => [key, state[key]]))
  }
}

/** An object can hold any key, and an array only the items that it has. */
const holds = (node: unknown, key: string | number): node is Dictionary =>
  Array.isArray(node) ? Object.hasOwn(node, key) : isPlainObject(node)

const childOf = (node: unknown, key: string | number): unknown =>
  holds(node, key) && Object.hasOwn(node, key) ? node[key] : undefined

/** Copies what lies on a path, and lets `edit` change the copy of the object that holds its last key. */
function withHolder(node: object, [key, ...rest]: Path, edit: (holder: Dictionary, key: string) => void) {
  const copy = (Array.isArray(node) ? node.slice() : { ...node }) as Dictionary
  if (rest.length) setOwn(copy, `${key}`, withHolder(copy[key] as object, rest, edit))
  else edit(copy, `${key}`)
  return copy
}

/** Gives a value equal to `copy`, made of the parts of `earlier` that are the same. */
function share(earlier: unknown, copy: unknown): unknown {
  try {
    const slots = [earlier]
    for (const { steps } of diff(earlier, copy).pieces)
      unpack(steps, (step) => slots.push(apply(slots, step)))
    return slots.at(-1)
  } catch {
    // Behind a view, the state may hold what cannot be compared.
    return copy
  }
}
