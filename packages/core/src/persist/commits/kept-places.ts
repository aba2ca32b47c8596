import { isAnnexKey } from '../../host/annex.ts'
import { outermost } from '../../values/paths.ts'
import { placeOf, type Place } from '../format/places.ts'
import type { Keys } from '../settings.ts'

/** The places that a store keeps in storage. None lies inside another. Each key of the annex is one. */
export class KeptPlaces {
  /** None if every top-level key is kept. */
  readonly listed?: string[][]

  constructor(keys?: Keys) {
    this.listed = keys && outermost(keys.map((entry) => [entry].flat().map(String)))
  }

  /** Those that lie in these top-level keys. */
  in(keys: Iterable<string>): Place[] {
    const wanted = new Set(keys)
    const whole = [...wanted].filter((key) => !this.listed || isAnnexKey(key)).map((key) => [key])
    return [...(this.listed ?? []).filter(([key]) => wanted.has(key)), ...whole].map(placeOf)
  }

  /** All that are listed, and those of these states. */
  of(...states: object[]): Place[] {
    const listed = this.listed?.map(([key]) => key) ?? []
    return this.in([...listed, ...states.flatMap((state) => Object.keys(state))])
  }
}
