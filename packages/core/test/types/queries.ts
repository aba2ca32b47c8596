import { createStore } from 'sidesaga'
import { derivedList, memo, runStore } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface City {
  name: string
  population: number
}
declare const cities: City[]

const matching = derivedList({
  where: (city: City, text: string) => city.name.includes(text),
  orderBy: (a, b) => a.population - b.population,
})
typeOf(matching(cities, 'a')).is<City[]>()
typeOf(matching(new Map<number, City>(), 'a')).is<City[]>()
typeOf(matching({} as Record<string, City>, 'a')).is<City[]>()
typeOf(matching([] as readonly (City & { id: number })[], 'a')).is<(City & { id: number })[]>()
// @ts-expect-error The text is missing.
matching(cities)
// @ts-expect-error The text is no number.
matching(cities, 1)
// @ts-expect-error These are no cities.
matching([{ name: 'Ys' }], 'a')

const directed = derivedList({
  where: (city: City, text: string) => city.name.includes(text),
  orderBy: (a: City, b: City, _text: string, direction: 1 | -1) => direction * (a.population - b.population),
})
directed(cities, 'a', -1)
// @ts-expect-error The direction is missing.
directed(cities, 'a')

const crossed = derivedList({
  where: (city: City, text: string) => city.name.includes(text),
  orderBy: (a: City, b: City, direction: number) => direction * (a.population - b.population),
})
// @ts-expect-error Both functions get the same first argument.
crossed(cities, 'a')

typeOf(derivedList({ orderBy: (a: number, b: number) => a - b })([2, 1] as number[])).is<number[]>()
// @ts-expect-error A comparator gives a number.
derivedList({ orderBy: (a: number, b: number) => a < b })

const total = memo((all: City[]) => all.reduce((sum, city) => sum + city.population, 0))
typeOf(total).is<(all: City[]) => number>()

const app = runStore(
  {},
  { state: { cities }, queries: { top: (state, text: string) => matching(state.cities, text).slice(0, 9) } },
)
typeOf(createStore<typeof app>({}, worker).query('top', 'a')).is<Promise<City[]>>()
