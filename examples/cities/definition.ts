import { defineStore, latest, put } from 'sidesaga/worker'
import { type Column, filterCities, sortCities } from './city.ts'
import { loadCities, progress } from './load.ts'
import { memoize } from './memoize.ts'
import { initialState, type State, view } from './state.ts'

// Scrolling reruns the query, and must not search again.
const matching = memoize(filterCities)

/** The store, described once. It runs in the worker or on the page's thread. */
export const definition = defineStore(
  {
    load: latest(function* () {
      yield* put({ failure: null })
      try {
        const cities = yield* loadCities()
        yield* progress('Sorting', 1)
        yield* put((state: State) => ({ cities: sortCities(cities, state.order), loading: null }))
      } catch (error) {
        yield* put({ failure: error instanceof Error ? error.message : String(error) })
      }
    }),

    *sort(state, column: Column) {
      const order = { column, descending: state.order.column === column && !state.order.descending }
      // From a worker, this commit shows while the sort on the next line still runs.
      yield* put({ sorting: true })
      yield* put({ cities: sortCities(state.cities, order), order, sorting: false })
    },

    star(state, id: number) {
      const starred = new Set(state.starred)
      if (!starred.delete(id)) starred.add(id)
      return { starred }
    },
  },
  {
    state: initialState,
    view,
    queries: {
      window(state, start: number, size: number) {
        const matches = matching(state.cities, state.search, state.starredOnly ? state.starred : null)
        return { start, rows: matches.slice(start, start + size), count: matches.length }
      },
    },
  },
)
