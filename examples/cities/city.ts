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

/** Drops case and accents, so that "sao" finds "São". */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
}

export function sortCities(cities: City[], { column, descending }: Order): City[] {
  const sign = descending ? -1 : 1
  return cities.toSorted(({ [column]: a }, { [column]: b }) =>
    typeof a === 'number' && typeof b === 'number' ? sign * (a - b) : sign * collator.compare(`${a}`, `${b}`),
  )
}

/** The cities that match every word of `search` and, if `ids` is given, are among those. */
export function filterCities(cities: City[], search: string, ids: ReadonlySet<number> | null): City[] {
  const words = fold(search).split(/[\s,]+/)
  return cities.filter(
    (city) => (!ids || ids.has(city.id)) && words.every((word) => city.keywords.includes(word)),
  )
}
