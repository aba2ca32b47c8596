/* One tab listens to the server. The others get what it hears through storage. */
import { saved } from 'sidesaga/persist'
import { replaceRows } from 'sidesaga/table'
import {
  buffers,
  callAction,
  delay,
  eventChannel,
  exclusive,
  fork,
  race,
  reload,
  take,
} from 'sidesaga/worker'
import { getContext, put, select, until } from './effects.ts'
import type { News } from './model.ts'
import { withNewer } from './state.ts'

const MS_TO_RECONNECT = 2000
/** The server says something every five seconds. */
const LONGEST_SILENCE_MS = 20_000

export function* start() {
  const api = yield* getContext('api')
  yield* fork(function* () {
    for (;;) {
      api.isCut = yield* select((state) => state.isCut)
      yield* until((state) => state.isCut !== api.isCut)
    }
  })
  yield* fork(catchUpAfterEachLoss)
  yield* exclusive('tracker feed', stayConnected)
}

function* catchUpAfterEachLoss() {
  for (;;) {
    yield* until((state) => state.connection === 'lost')
    yield* until((state) => state.connection === 'live')
    yield* reload('comments')
    yield* callAction('durable/retry')
  }
}

function* stayConnected() {
  yield* put({ connection: 'connecting' })
  for (;;) {
    yield* race([until((state) => state.isCut), listen()])
    yield* put({ connection: 'lost' })
    yield* race([delay(MS_TO_RECONNECT), until((state) => state.isCut)])
    yield* until((state) => !state.isCut)
  }
}

/** Returns when the connection is lost. */
function* listen() {
  const api = yield* getContext('api')
  const since = yield* select((state) => state.version)
  const stream = yield* eventChannel<News>((emit) => api.listen(since, emit), buffers.expanding())
  for (;;) {
    const [news] = yield* race([take(stream), delay(LONGEST_SILENCE_MS)])
    if (!news) return
    const { issues, teams, version, hasActivity } = news
    yield* put((state) => ({
      issues: teams ? replaceRows(state.issues, issues) : issues.reduce(withNewer, state.issues),
      teams: teams ? replaceRows(state.teams, teams) : state.teams,
      version,
      hasActivity,
      connection: 'live',
    }))
    try {
      yield* saved()
    } catch {
      // Another tab stored one of these rows first. `version` has gone back with the commit, so the next stream has it.
      return
    }
  }
}
