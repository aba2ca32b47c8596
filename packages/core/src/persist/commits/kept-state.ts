import { replace } from '../../common/replace.ts'
import type { Client, Seam } from '../../host/seam.ts'
import { merge } from '../../host/state.ts'
import type { Origin } from '../../saga/run.ts'
import { isEqual } from '../../values/equal.ts'
import { isPlainObject, type Dictionary } from '../../values/kinds.ts'
import { Problem } from '../errors.ts'
import type { Image } from '../format/image.ts'
import { isStoredEqual } from '../format/labels.ts'
import { measure } from '../format/measure.ts'
import {
  ABSENT,
  isInAnnex,
  keyOf,
  keysThatDiffer,
  pathOf,
  valueIn,
  withValues,
  type Place,
  type Values,
} from '../format/places.ts'
import type { Keys } from '../settings.ts'
import { InitialValues } from './initial-values.ts'
import { KeptPlaces } from './kept-places.ts'
import type { Changes } from './pending.ts'

/** The part of a host's state that is kept in storage, and its annex, as storage reads and sets it. */
export class KeptState {
  readonly places: KeptPlaces
  readonly initial: InitialValues
  /** What each place held when it was last noted. Unlike the state under `mutable`, these never change in place. */
  readonly values: Values = new Map()
  readonly #host: Seam

  constructor(host: Seam, keys?: Keys) {
    this.#host = host
    this.places = new KeptPlaces(keys)
    this.initial = new InitialValues(host, this.places)
  }

  /** Lays what is stored over the state that a store would have started with. */
  firstState(state: unknown, client: Client, image: Image): unknown {
    if (!image.revision && !image.head.followsDeletion) return state
    const merged = merge(this.#host.state, state)
    const base = isPlainObject(merged) ? merged : {}
    const stored = Object.keys(image.state).sort()
    const values = this.places.in([...Object.keys(base), ...stored]).map((place): [Place, unknown] => {
      // A page that has outlived a worker may still show what another tab has deleted since.
      const isOutlived = client.resumed && this.initial.mayBeRemoved(place, image)
      const fallback = isOutlived ? this.#host.snapshot(this.initial.valueAt(place)) : valueIn(base, place)
      const value = this.initial.restore(place, image, fallback)
      return [place, Object.is(value, fallback) ? value : this.#host.snapshot(value)]
    })
    const { own, annex } = splitOffAnnex(values)
    if (annex) this.#host.commit({}, '@storage', { annex })
    return withValues(base, own)
  }

  /** Notes what the places in these top-level keys hold, or all places, and gives those that have changed. */
  note(keys?: Iterable<string>, given?: unknown): Changes {
    const source = given ?? this.#host.state
    const changes: Changes = new Map()
    if (!isPlainObject(source)) return changes
    for (const place of keys
      ? this.places.in(keys)
      : new Set([...this.values.keys(), ...this.places.of(source, this.#host.annex)])) {
      const before = this.valueAt(place)
      const after = this.#lastingValue(source, place)
      if (Object.is(before, after)) continue
      changes.set(place, { before, after })
      if (after === ABSENT) this.values.delete(place)
      else this.values.set(place, after)
    }
    return changes
  }

  valueAt(place: Place): unknown {
    return this.values.has(place) ? this.values.get(place) : ABSENT
  }

  assertStorable(): void {
    if (isPlainObject(this.#host.state)) return
    throw new Problem('unstorable', 'can only hold a state that is a plain object. Wrap it in one.')
  }

  /** The places that differ between two images. One that can no longer be read stays as the store has it. */
  placesThatDiffer(old: Image, found: Image): Place[] {
    const differs = (place: Place): boolean =>
      !found.unreadable.has(keyOf(place)) &&
      !isStoredEqual(valueIn(old.state, place), valueIn(found.state, place))
    return this.places.in(keysThatDiffer(old.state, found.state)).filter(differs)
  }

  /** What a running store shows in a place that another has changed, given the image with that change. */
  valueGiven(image: Image, place: Place): unknown {
    return this.initial.restore(place, image, pathOf(place).length > 1 ? this.initial.valueAt(place) : ABSENT)
  }

  /** The worker's own initial value for every place. */
  initialValues(): Values {
    const { state, options, annex } = this.#host
    const places = this.places.of(Object(state), Object(options.state), options.slices ?? {}, annex)
    return new Map(places.map((place) => [place, this.initial.valueAt(place)]))
  }

  /** Commits these values as `'@storage'`. */
  set(values: Values, origin: Origin): void {
    const old = Object(this.#host.state) as Dictionary
    const { own, annex } = splitOffAnnex([...values])
    if (annex) origin.annex = annex
    const state = withValues(
      old,
      own.map(([place, value]) => [place, this.#host.snapshot(value)]),
    )
    const keys = keysThatDiffer(old, state)
    const isPatch = keys.every((key) => Object.hasOwn(state, key))
    const update = isPatch ? Object.fromEntries(keys.map((key) => [key, state[key]])) : replace(state)
    this.#host.commit(update, '@storage', origin)
  }

  /** `base`, with each place as it is in `source`. */
  withPlacesOf(base: unknown, source: unknown): unknown {
    if (!isPlainObject(base) || !isPlainObject(source)) return source
    const places = this.places.of(base, source)
    return withValues(
      base,
      places.map((place) => [place, valueIn(source, place)]),
    )
  }

  /** Whether a state differs from the present one in a place. */
  isChangedBy(state: unknown): boolean {
    const present = this.#host.state
    const places = this.places.of(Object(present), Object(state))
    return places.some((place) => !isEqual(valueIn(present, place), valueIn(state, place)))
  }

  /** These values as a part of a state, less those that a page may not see. A deleted one is `undefined`. */
  visible(values: Values): Dictionary {
    const { state, options } = this.#host
    const view = values.size && options.view && this.#view()
    const isShown = (place: Place, value: unknown): boolean => {
      const present = valueIn(state, place)
      return Object.is(valueIn(view, place), present) && (present !== ABSENT || value === ABSENT)
    }
    const entries = splitOffAnnex([...values]).own.filter(
      ([place, value]) => !options.view || isShown(place, value),
    )
    return withValues(
      {},
      entries.map(([place, value]) => [place, value === ABSENT ? undefined : value]),
    )
  }

  /** What a place holds, safe from changes in place. */
  #lastingValue(source: unknown, place: Place): unknown {
    const host = this.#host
    if (isInAnnex(place)) return host.annex[keyOf(place)] ?? ABSENT
    if (host.changesInPlace && source === host.state && !host.options.view) {
      // The pages' clone spares a copy, unless it has Blobs: a clone of one would pass for a change.
      const shown = valueIn(host.shown, place)
      if (!measure(shown).opaque.length) return shown
    }
    return host.snapshot(valueIn(source, place))
  }

  /** The view with the state's own objects in it, of which the pages may have copies. */
  #view(): unknown {
    try {
      return this.#host.options.view?.(this.#host.state)
    } catch {
      return undefined
    }
  }
}

type Entries = [Place, unknown][]

/** Gives the values of the state's own places, and those of the annex, if there are any, as an origin has them. */
function splitOffAnnex(values: Entries): { own: Entries; annex?: Dictionary } {
  const own = values.filter(([place]) => !isInAnnex(place))
  if (own.length === values.length) return { own }
  const others = values.filter(([place]) => isInAnnex(place))
  const annex = others.map(([place, value]) => [keyOf(place), value === ABSENT ? undefined : value])
  return { own, annex: Object.fromEntries(annex) }
}
