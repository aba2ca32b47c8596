import { replace } from '../common/replace.ts'
import type { Client, Seam } from '../host/seam.ts'
import { merge } from '../host/state.ts'
import type { Origin } from '../saga/run.ts'
import { copy as copyOf } from '../values/copy.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { isEqual } from './edits/describe.ts'
import { Problem } from './errors.ts'
import type { Image } from './image.ts'
import { Initial } from './initial.ts'
import type { Changes } from './ledger.ts'
import { ABSENT, keysThatDiffer, pathOf, valueAt, withValues } from './places.ts'
import type { Place, Places, Values } from './places.ts'

/** The stored places of a host's state, as storage reads and sets them. */
export class Memory {
  readonly initial: Initial
  /** What each place held when it was last noted. Unlike the state under `mutable`, these never change in place. */
  readonly values: Values = new Map()
  readonly #host: Seam
  readonly #places: Places

  constructor(host: Seam, places: Places) {
    this.#host = host
    this.#places = places
    this.initial = new Initial(host, places)
  }

  /** Lays what is stored over the state that a store would have started with. */
  firstState(state: unknown, client: Client, image: Image): unknown {
    if (!image.revision && !image.head.followsDeletion) return state
    const merged = merge(this.#host.state, state)
    const base = isPlainObject(merged) ? merged : {}
    const stored = Object.keys(image.state).sort()
    const values = this.#places.in([...Object.keys(base), ...stored]).map((place): [Place, unknown] => {
      // A page that has outlived a worker may still show what another tab has deleted since.
      const isOutlived = client.resumed && this.initial.mayBeRemoved(place, image)
      const fallback = isOutlived ? this.#initialValueAt(place) : valueAt(base, place)
      const value = this.initial.restore(place, image, fallback)
      return [place, Object.is(value, fallback) ? value : this.#copy(value)]
    })
    return withValues(base, values)
  }

  /** Notes what the places in these top-level keys hold, or all places, and gives those that have changed. */
  note(keys?: Iterable<string>, given?: unknown): Changes {
    const { state, shown, options } = this.#host
    // The pages' copy is safe from changes in place, unless it is only a view.
    const isSafe = given === undefined && !options.view
    const source = given ?? (isSafe ? shown : state)
    const changes: Changes = new Map()
    if (!isPlainObject(source)) return changes
    for (const place of keys
      ? this.#places.in(keys)
      : new Set([...this.values.keys(), ...this.#places.of(source)])) {
      const before = this.values.has(place) ? this.values.get(place) : ABSENT
      const after = isSafe ? valueAt(source, place) : this.#copy(valueAt(source, place))
      if (Object.is(before, after)) continue
      changes.set(place, { before, after })
      if (after === ABSENT) this.values.delete(place)
      else this.values.set(place, after)
    }
    return changes
  }

  assertStorable(): void {
    if (isPlainObject(this.#host.state)) return
    throw new Problem('unstorable', 'can only hold a state that is a plain object. Wrap it in one.')
  }

  /** The places that differ between two images, with what a store shows there given the later one. */
  news(old: Image, found: Image): Values {
    const places = this.#places.in(keysThatDiffer(old.state, found.state))
    const changed = places.filter((place) => !isEqual(valueAt(old.state, place), valueAt(found.state, place)))
    const fallback = (place: Place): unknown =>
      pathOf(place).length > 1 ? this.initial.valueAt(place) : ABSENT
    return new Map(changed.map((place) => [place, this.initial.restore(place, found, fallback(place))]))
  }

  /** Commits these values as `'@storage'`. */
  set(values: Values, origin: Origin): void {
    this.#commit(
      [...values].map(([place, value]) => [place, this.#copy(value)]),
      origin,
    )
  }

  /** Commits the worker's own initial value to every place. */
  reset(origin: Origin): void {
    const { state, options } = this.#host
    const places = this.#places.of(Object(state), Object(options.state), options.slices ?? {})
    this.#commit(
      places.map((place) => [place, this.#initialValueAt(place)]),
      origin,
    )
  }

  /** Whether a state differs from the present one in a place. */
  isChangedBy(state: unknown): boolean {
    const present = this.#host.state
    const places = this.#places.of(Object(present), Object(state))
    return places.some((place) => !isEqual(valueAt(present, place), valueAt(state, place)))
  }

  /** These values as a part of a state, less those that a page may not see. A deleted one is `undefined`. */
  visible(values: Values): Dictionary {
    const { state, shown, options } = this.#host
    const view = options.view && options.mutable ? attempt(options.view, state) : shown
    const isShown = (place: Place, value: unknown): boolean => {
      const present = valueAt(state, place)
      return Object.is(valueAt(view, place), present) && (present !== ABSENT || value === ABSENT)
    }
    const entries = [...values].filter(([place, value]) => !options.view || isShown(place, value))
    return withValues(
      {},
      entries.map(([place, value]) => [place, value === ABSENT ? undefined : value]),
    )
  }

  #commit(values: [Place, unknown][], origin: Origin): void {
    const old = Object(this.#host.state) as Dictionary
    const state = withValues(old, values)
    const keys = keysThatDiffer(old, state)
    const isPatch = keys.every((key) => Object.hasOwn(state, key))
    const update = isPatch ? Object.fromEntries(keys.map((key) => [key, state[key]])) : replace(state)
    this.#host.commit(update, '@storage', origin)
  }

  #initialValueAt(place: Place): unknown {
    return this.#host.snapshot(this.initial.valueAt(place))
  }

  #copy(value: unknown): unknown {
    if (!this.#host.options.mutable || value === ABSENT) return value
    return attempt(structuredClone, value) ?? copyOf(value)
  }
}

/** Gives nothing if the function throws. */
function attempt(fn: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return fn(value)
  } catch {
    return undefined
  }
}
