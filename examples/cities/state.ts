import type { City, Order } from './city.ts'

/** What the user has chosen, which outlives a move to the other thread. */
export interface Choices {
  search: string
  order: Order
  starred: ReadonlySet<number>
  starredOnly: boolean
}

export interface State extends Choices {
  cities: City[]
  loading: { step: string; done: number } | null
  failure: string | null
}

export const initialState: State = {
  cities: [],
  loading: { step: 'Starting', done: 0 },
  failure: null,
  search: '',
  order: { column: 'name', descending: false },
  starred: new Set(),
  starredOnly: false,
}

/** All that the page mirrors: the cities stay behind, and it asks for those in sight with a query. */
export const view = ({ cities, ...rest }: State) => ({ ...rest, total: cities.length })
