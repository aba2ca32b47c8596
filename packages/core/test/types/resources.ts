import { createStore } from 'sidesaga'
import { getRow, removeRow, setRow, table, type Table } from 'sidesaga/table'
import { call, exclusive, latest, put, reload, resource, runStore, signal, slice } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface State {
  threads: Table<{ id: string; list: string[] }>
}
declare function fetchComments(id: string, signal: AbortSignal): Promise<string[]>
const state: State = { threads: table('id') }

const app = runStore(
  {
    *refresh(_state, id: string) {
      yield* reload('comments', id)
      typeOf(yield* exclusive('one', async (n: number) => `${n}`, 1)).is<string>()
      // @ts-expect-error the saga takes a number
      yield* exclusive('one', (n: number) => n, 'one')
    },
    perPage: latest(function* () {}, { per: 'page' }),
  },
  {
    state,
    queries: {
      comments: resource({
        *load(_state: State, id: string) {
          const list = yield* call(fetchComments, id, yield* signal())
          yield* put((now) => ({ threads: setRow(now.threads, { id, list }) }))
        },
        read: (now: State, id: string) => getRow(now.threads, id)?.list,
        forget: (now: State, id: string) => ({ threads: removeRow(now.threads, id) }),
      }),
      // Its arguments are those of whichever function has more.
      all: resource({
        load: async (_state: State, _filter: string) => ({}),
        read: (now: State) => now.threads.size,
      }),
    },
    slices: {
      names: slice({
        state: [] as string[],
        queries: { first: resource({ load: async () => ['Ada'], read: (names: string[]) => names.at(0) }) },
      }),
    },
  },
)

const store = createStore<typeof app>({ ...state, names: [] }, worker)
typeOf(await store.query('comments', 'a')).is<string[] | undefined>()
typeOf(await store.query('all', 'open')).is<number>()
typeOf(await store.query('names/first')).is<string | undefined>()
// @ts-expect-error it needs an id
await store.query('comments')

resource({
  // @ts-expect-error the state has no such key
  *load() {
    yield* put({ thread: 1 })
  },
  read: (now: State) => now.threads,
})
