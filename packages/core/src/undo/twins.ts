import { copy } from '../values/copy.ts'
import { entriesOf } from '../values/entries.ts'
import { isEqual, isSame } from '../values/equal.ts'
import { isObject, kindOf } from '../values/kinds.ts'
import { collectionLike } from './change.ts'

/** What lies deeper is copied anew each time. */
const DEEPEST = 200

/**
 * Makes state that changes in place look immutable. Each live object has a twin, a copy that nobody changes, and keeps
 * that twin for as long as the two are equal. So two copies of a state share all that did not change between them.
 */
export class Twins {
  readonly #twins = new WeakMap<object, object>()

  /** The copy of a live value, or the live value for a copy. An object at two paths has one twin. */
  of<Value>(root: Value): Value {
    const ancestors = new Set<object>()
    const found = new Map<object, object>()
    let isTangled = false

    const twinOf = (value: unknown): unknown => {
      if (!isObject(value) || isTangled) return value
      if (found.has(value)) return found.get(value)
      isTangled = ancestors.has(value) || ancestors.size > DEEPEST
      ancestors.add(value)
      const twin = this.#renew(value, twinOf)
      ancestors.delete(value)
      found.set(value, twin)
      if (!isTangled && twin !== this.#twins.get(value)) this.#twins.set(value, twin).set(twin, value)
      return twin
    }

    const twin = twinOf(root) as Value
    return isTangled ? copy(root) : twin
  }

  #renew(value: object, twinOf: (child: unknown) => unknown): object {
    const known = this.#twins.get(value)
    const kind = kindOf(value)
    if (!kind) return known && isEqual(known, value) ? known : copy(value)
    const { keys, values, length } = entriesOf(value, kind)
    const entries = { keys: kind === 'map' ? keys?.map(twinOf) : keys, values: values.map(twinOf), length }
    const old = kindOf(known) === kind ? entriesOf(known, kind) : undefined
    const isCurrent =
      old && old.length === length && areSame(old.keys, entries.keys) && areSame(old.values, entries.values)
    return isCurrent ? (known as object) : collectionLike(value, entries, kind)
  }
}

const areSame = (ours: unknown[] = [], theirs: unknown[] = []): boolean =>
  ours.length === theirs.length && ours.every((item, at) => isSame(item, theirs[at]))
