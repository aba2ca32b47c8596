import { call, delay, ensure, fork, latest, put, race, runStore, take, takeEvery } from 'sidesaga/worker'

const state = {
  count: 0,
  note: '',
  user: { name: 'Ada', tags: ['a', 'b'] },
  byId: {} as Record<string, number>,
  secrets: Array.from({ length: 25_000 }, (_, id) => ({ id })),
}

function* poll() {
  yield* delay(600_000)
}

function* upload() {
  yield* ensure(function* tidy() {
    yield* take('release')
  })
  yield* fork(poll)
  yield* take('never')
}

const app = runStore(
  {
    add: ({ count }, n: number) => ({ count: count + n }),
    write: (_state, note: string) => ({ note }),
    rename: ({ user }, name: string) => ({ user: { ...user, name } }),
    fail(_state, message: string) {
      throw new RangeError(message)
    },
    *work(_state, waitMs: number, busyMs: number) {
      yield* delay(waitMs)
      const end = performance.now() + busyMs
      while (performance.now() < end);
      return 'worked'
    },
    search: latest(function* (_state, _text: string) {
      yield* race({ found: call(poll), stop: take('release') })
    }),
    *send() {
      yield* call(upload)
    },
    *burst(_state, puts: number) {
      for (let count = 1; count <= puts; count++) yield* put({ count })
    },
    fill: (_state, size: number) => ({
      byId: Object.fromEntries(Array.from({ length: size }, (_, id) => [`id-${id}`, id])),
    }),
    crash: () => self.close(),
    release() {},
    never() {},
  },
  {
    state,
    view: ({ count, note, user, byId }) => ({ count, note, user, byId }),
    queries: { times: ({ count }, factor: number) => count * factor },
    *start() {
      yield* takeEvery('never', poll)
    },
  },
)

export type App = typeof app
