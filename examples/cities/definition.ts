import { cancelled, defineStore, derivedList, latest, memo, put } from 'sidesaga/worker'
import { fold } from '../common/fold.ts'
import { type Column, compareCities, isMatch } from './city.ts'
import { loadCities } from './load.ts'
import { initialState, view } from './state.ts'

// Two lists, so that a search does not sort again. Scrolling reruns the query, and finds both as they were.
const sorted = derivedList({ orderBy: compareCities })
const matching = derivedList({ where: isMatch })
// A list's arguments are compared by identity, so one search must give one array.
const wordsOf = memo((search: string) => fold(search).split(/[\s,]+/))

/** The store, described once. It runs in the worker or on the page's thread. */
export const definition = defineStore(
  {
    load: latest(function* () {
      yield* put({ failure: null })
      try {
        yield* put({ cities: yield* loadCities(), loading: null })
      } catch (error) {
        yield* put({ failure: error instanceof Error ? error.message : String(error) })
      } finally {
        // A cancellation skips `catch`, and would leave the progress bar standing for good.
        if (yield* cancelled()) yield* put({ failure: 'The download was cancelled.' })
      }
    }),

    sort: ({ order }, column: Column) => ({
      order: { column, descending: order.column === column && !order.descending },
    }),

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
        const { cities, order, search, starredOnly } = state
        const matches = matching(sorted(cities, order), wordsOf(search), starredOnly ? state.starred : null)
        // With the search and the order that the rows answer, the page can tell when they are behind its own.
        return { start, rows: matches.slice(start, start + size), count: matches.length, search, order }
      },
    },
  },
)
