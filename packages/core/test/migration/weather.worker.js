// Only this import differs from the same program for worker-store.
import { put, runStore } from 'sidesaga/worker'

const forecastUrl = (city) => `data:application/json,${JSON.stringify({ city, sky: 'clear' })}`

runStore({
  warmer: (state) => ({ degrees: state.degrees + 1 }),
  cooler: (state) => ({ degrees: state.degrees - 1 }),
  lookUp: (_state, city) =>
    fetch(forecastUrl(city))
      .then((response) => response.json())
      .then((forecast) => ({ forecast })),
  refresh: function* (state) {
    yield put({ phase: 'asking' })
    const response = yield fetch(forecastUrl(state.forecast.city.toUpperCase()))
    yield put({ forecast: yield response.json(), phase: 'answered' })
  },
})
