import { replace, type Replacement } from '../common/replace.ts'
import { EVERYTHING } from '../host/mutability.ts'
import type { Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import type { Dictionary } from '../values/kinds.ts'
import { childOf, outermost, setIn, takesKey, valueAt, type Path } from '../values/paths.ts'
import { isTable, putRow } from '../values/table.ts'
import { Twins } from './twins.ts'

/** The value at each place, by the place's number. A place that its object lacks has no entry. It never changes. */
export type Snapshot = Record<number, unknown>

/** In a snapshot, the value of a place whose path does not lead there. */
const OUT_OF_REACH = Symbol('out of reach')

/** The places in a store's state that a history covers. */
export class Places {
  /** Stands for a state of which nothing is known. */
  readonly unknown: Snapshot
  readonly #host: Seam
  readonly #paths: Path[]
  readonly #twins?: Twins

  constructor(host: Seam, paths: Path[]) {
    this.#host = host
    this.#paths = outermost(paths)
    this.unknown = Object.fromEntries(this.#paths.map((_, place) => [place, OUT_OF_REACH]))
    if (host.changesInPlace) this.#twins = new Twins()
  }

  /** Takes a snapshot after a commit. It shares with `earlier` all that has not changed. */
  read(change: StateChange, earlier: Snapshot): Snapshot {
    const changedKeys = earlier === this.unknown ? [EVERYTHING] : this.#host.changedKeys(change)
    const snapshot = { ...earlier }
    this.#paths.forEach((path, place) => {
      if (!changedKeys.includes(EVERYTHING) && !changedKeys.includes(`${path[0]}`)) return
      const holder = valueAt(change.state, path.slice(0, -1))
      const key = path[path.length - 1]
      const value = childOf(holder, key)
      // An object can hold any key, and an array only the items that it has.
      if (!takesKey(holder, key)) snapshot[place] = OUT_OF_REACH
      else if (value !== undefined || Object.hasOwn(holder, key)) snapshot[place] = this.#twinOf(value)
      else if (Array.isArray(holder)) snapshot[place] = OUT_OF_REACH
      else delete snapshot[place]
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
      state = (
        place in target ? setIn(state, path, this.#twinOf(target[place])) : without(state, path)
      ) as Dictionary
    })
    const deletesKey = written.some((key) => !Object.hasOwn(state, key))
    return deletesKey ? replace(state) : Object.fromEntries(written.map((key) => [key, state[key]]))
  }

  #twinOf(value: unknown): unknown {
    return this.#twins ? this.#twins.of(value) : value
  }
}

function without(node: unknown, [key, ...rest]: Path): unknown {
  if (rest.length) return setIn(node, [key], without(childOf(node, key), rest))
  if (isTable(node)) return putRow(node, key, undefined)
  const { [key]: _removed, ...others } = node as Dictionary
  return others
}
