import { outermost } from '../../values/paths.ts'
import { placeOf, type Place } from '../format/places.ts'
import type { Keys } from '../settings.ts'

/** The places that a store keeps in storage. None lies inside another. */
export class KeptPlaces {
  /** None if every top-level key is kept. */
  readonly listed?: string[][]

  constructor(keys?: Keys) {
    this.listed = keys && outermost(keys.map((entry) => [entry].flat().map(String)))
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
