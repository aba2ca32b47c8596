export interface City {
  id: number
  name: string
  region: string
  country: string
  latitude: number
  longitude: number
  /** The name, region and country, folded for searching. */
  keywords: string
}

export type Column = Exclude<keyof City, 'id' | 'keywords'>

export interface Order {
  column: Column
  descending: boolean
}

const collator = new Intl.Collator('en', { ignorePunctuation: true })

export function compareCities(one: City, other: City, { column, descending }: Order): number {
  const a = one[column]
  const b = other[column]
  const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`)
  return descending ? -order : order
}

/** Whether a city matches every word and, if `ids` is given, is among those. */
export const isMatch = (city: City, words: string[], ids: ReadonlySet<number> | null): boolean =>
  (!ids || ids.has(city.id)) && words.every((word) => city.keywords.includes(word))
