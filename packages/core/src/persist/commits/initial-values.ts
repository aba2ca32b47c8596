import type { Seam } from '../../host/seam.ts'
import { isPlainObject, type Dictionary } from '../../values/kinds.ts'
import { leadsInto } from '../../values/paths.ts'
import type { Image } from '../format/image.ts'
import type { Notes } from '../format/layout.ts'
import {
  ABSENT,
  keyOf,
  pathOf,
  placeOf,
  valueIn,
  withValues,
  type Place,
  type Values,
} from '../format/places.ts'
import type { KeptPlaces } from './kept-places.ts'

/** Past this many removed keys, the notes say no more than that there were many. */
const MOST_REMOVED = 100

/**
 * Decides where a store's initial values apply, and keeps the notes on that. A top-level key that is not stored gets
 * its initial value. So does a _field_, which is one of a slice's or the end of a path in `keys`, unless it is noted
 * as deleted.
 */
export class InitialValues {
  readonly #host: Pick<Seam, 'options'>
  readonly #places: KeptPlaces

  constructor(host: Pick<Seam, 'options'>, places: KeptPlaces) {
    this.#host = host
    this.#places = places
  }

  /** In the worker's own `state` and slices. */
  valueAt(place: Place): unknown {
    const { state, slices = {} } = this.#host.options
    const key = keyOf(place)
    const isSlice = Object.hasOwn(slices, key) && valueIn(state, placeOf([key])) === ABSENT
    return valueIn(isSlice ? { [key]: slices[key].state } : state, place)
  }

  /** What a store shows in a place, given this image. `fallback` is for a place that is neither stored nor deleted. */
  restore(place: Place, image: Image, fallback: unknown): unknown {
    const isStored = valueIn(image.state, place) !== ABSENT
    const added = this.#absentFields(place, image.state).filter((field) => !this.#isDeleted(field, image))
    if (!isStored) return this.#isDeleted(place, image) ? ABSENT : fallback
    const values = added.map((field): [Place, unknown] => [field, this.valueAt(field)])
    return valueIn(values.length ? withValues(image.state, values) : image.state, place)
  }

  /** Whether a key that the image lacks may once have been stored. */
  mayBeRemoved(place: Place, { notes: { removed }, head, isFormat1 }: Image): boolean {
    return isFormat1 || !!head.followsDeletion || removed.length >= MOST_REMOVED || removed.includes(place)
  }

  /** The notes for `state`, which is that of the image with `committed` and `initial` values written into it. */
  notesFor(image: Image, state: Dictionary, committed: Values, initial: Place[] = []): Notes {
    const old = image.notes
    const isAbsent = (place: Place): boolean => valueIn(state, place) === ABSENT
    // Format 1 cannot tell why a field is absent, so all that are count as deleted.
    const changed = image.isFormat1 ? this.#places.of(state) : [...committed.keys()]
    const removed = [...committed.keys()].filter((place) => pathOf(place).length === 1 && isAbsent(place))
    const deleted = [
      ...old.deleted.filter(isAbsent),
      ...changed.flatMap((place) => this.#absentFields(place, state)),
    ]
    const notes: Notes = {
      deleted: [...new Set(deleted)].filter((field) => Object.hasOwn(state, keyOf(field))),
      removed: [...new Set([...old.removed, ...removed])].slice(0, MOST_REMOVED),
      initial: [...old.initial.filter((place) => !overlapsAny(place, committed)), ...initial],
    }
    return JSON.stringify(notes) === JSON.stringify(old) ? old : notes
  }

  /** Call this before `migrate`, which may change its argument in place. The result gives the notes for its state. */
  beforeMigration(image: Image): (state: Dictionary) => Notes {
    const fields = this.#places.of(image.state).flatMap((place) => this.#fieldsOf(place))
    const stored = fields.filter((field) => valueIn(image.state, field) !== ABSENT)
    const keys = Object.keys(image.state).map((key) => placeOf([key]))
    return (state) => {
      const dropped = (places: Place[]): Place[] => places.filter((place) => valueIn(state, place) === ABSENT)
      const notes = { ...image.notes, deleted: [...image.notes.deleted, ...dropped(stored)], initial: [] }
      return this.notesFor({ ...image, notes }, state, new Map(dropped(keys).map((key) => [key, ABSENT])))
    }
  }

  #isDeleted(place: Place, { isFormat1, notes, state }: Image): boolean {
    return isFormat1 ? Object.hasOwn(state, keyOf(place)) : notes.deleted.includes(place)
  }

  #fieldsOf(place: Place): Place[] {
    const path = pathOf(place)
    if (path.length > 1) return [place]
    const initial = Object.hasOwn(this.#host.options.slices ?? {}, path[0]) && this.valueAt(place)
    return isPlainObject(initial) ? Object.keys(initial).map((field) => placeOf([...path, field])) : []
  }

  #absentFields(place: Place, state: Dictionary): Place[] {
    if (pathOf(place).length === 1 && !isPlainObject(valueIn(state, place))) return []
    return this.#fieldsOf(place).filter((field) => valueIn(state, field) === ABSENT)
  }
}

/** Stores with other `keys` may keep a place that lies inside this one, or around it. */
function overlapsAny(place: Place, values: Values): boolean {
  const path = pathOf(place)
  const overlaps = (other: string[]): boolean => leadsInto(path, other) || leadsInto(other, path)
  return values.has(place) || [...values.keys()].map(pathOf).some(overlaps)
}
