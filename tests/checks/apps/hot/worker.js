import { indexedDb } from 'sidesaga/persist'
import { undoHistory } from 'sidesaga/undo'
import { delay, ensure, eventChannel, runStore, takeEvery } from 'sidesaga/worker'
import { actions, queries } from './actions.js'
import { label } from './both.js'
import { census, intervals, TICK_MS } from './census.js'

function* start() {
  census.mostRoots = Math.max(census.mostRoots, ++census.roots)
  yield* ensure(function* () {
    yield* delay(20)
    census.roots--
  })
  const ticks = eventChannel((emit) => {
    const interval = setInterval(emit, TICK_MS, 'tick')
    return () => clearInterval(interval)
  })
  try {
    yield* takeEvery('add', () => {})
    yield* delay(600_000)
  } finally {
    ticks.close()
  }
}

const app = runStore(actions, {
  state: { count: 0, waiting: false, form: { title: '', note: '' } },
  queries: { ...queries, label: () => label, census: () => ({ ...census, intervals: intervals.size }) },
  context: { greeting: 'hello' },
  persist: indexedDb({ name: 'hot', version: 1, keys: ['count'] }),
  history: undoHistory({ keys: ['count'] }),
  start,
})

app.subscribe(({ action }) => action === 'add' && census.heard++)
setInterval(() => app.getState(), TICK_MS)
