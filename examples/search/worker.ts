import { call, delay, eventChannel, latest, put, race, retry, runStore, signal, take } from 'sidesaga/worker'
import type { Country, LogEntry, Network } from './protocol.ts'
import { initialState, type Result } from './state.ts'

const DEBOUNCE = 250
const TRIES = 3
const RETRY_PAUSE = 300
const TIMEOUT = 4000

const show = (result: Result) => put({ result })

function* fetchCountries(text: string, network: Network) {
  const url = `/api/countries?${new URLSearchParams({ q: text, network })}`
  // Whatever cancels this task also aborts the request.
  const response = yield* call(fetch, url, { signal: yield* signal() })
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
  return yield* call((): Promise<Country[]> => response.json())
}

function* find(text: string, network: Network) {
  // The next key cancels the search during this wait, which is all that a debounce is.
  yield* delay(DEBOUNCE)
  try {
    const { hits } = yield* race({
      hits: retry(TRIES, RETRY_PAUSE, fetchCountries, text, network),
      timeout: delay(TIMEOUT),
    })
    yield* show(hits ? { status: 'done', hits } : { status: 'timeout' })
  } catch (error) {
    yield* show({ status: 'failed', reason: error instanceof Error ? error.message : String(error) })
  }
}

function* followServerLog() {
  const logs = yield* eventChannel<LogEntry[]>((emit) => {
    const source = new EventSource('/api/log')
    source.onmessage = (event: MessageEvent<string>) => emit(JSON.parse(event.data))
    return () => source.close()
  })
  while (true) yield* put({ log: yield* take(logs) })
}

const app = runStore(
  {
    search: latest(function* (_state, text: string, network: Network) {
      if (!text) return yield* show({ status: 'idle' })
      yield* show({ status: 'loading' })
      const { cancel } = yield* race({ found: call(find, text, network), cancel: take('cancel') })
      if (cancel) yield* show({ status: 'cancelled' })
    }),
    cancel() {},
  },
  { state: initialState, start: followServerLog },
)

export type App = typeof app
