import { createStore } from 'sidesaga'
import { durable, selectProvisional, step, type PendingCall } from 'sidesaga/durable'
import { setRow, table, updateRow, type Table } from 'sidesaga/table'
import { callAction, debounce, defineStore, put, runStore, slice } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface Issue {
  id: string
  title: string
}
interface State {
  issues: Table<Issue>
}
declare function save(id: string, key: string, signal: AbortSignal): Promise<Issue>
const state: State = { issues: table<Issue>('id') }

const rename = durable(
  function* ({ issues }: State, id: string, title: string) {
    yield* put({ issues: updateRow(issues, id, { title }) })
    const row = yield* step('save', ({ key, signal }) => save(id, key, signal))
    typeOf(row).is<Issue>()
    const count = yield* step('count', function* () {
      return yield* selectProvisional((now: State) => now.issues.size)
    })
    typeOf(count).is<number>()
    yield* put((now) => ({ issues: setRow(now.issues, row) }))
  },
  {
    queue: (id) => (typeOf(id).is<string>(), id),
    retry: (error, tries) => error.name !== 'Refusal' && tries < 3,
    undo: (before, id) => (typeOf(before).is<State>(), callAction('rename', id, '')),
  },
)

const app = runStore(
  {
    rename,
    clear: debounce(
      300,
      durable(function* (_state: State, keep: boolean) {
        if (!keep) yield* put(state)
      }),
    ),
    plain: () => undefined,
  },
  { state },
)
const store = createStore<typeof app>({}, worker)
typeOf(await store.dispatch('rename', 'a', 'Title')).is<string>()
typeOf(await store.dispatch('clear', true)).is<string>()
// @ts-expect-error The title is missing.
void store.dispatch('rename', 'a')
void store.dispatch('durable/retry')
void app.dispatch('durable/cancel', 'id')
// @ts-expect-error It takes the id.
void store.dispatch('durable/cancel')
typeOf(await store.query('durable/pending')).is<
  (PendingCall<'rename', [id: string, title: string]> | PendingCall<'clear', [keep: boolean]>)[]
>()

// In a slice, with a state that is not annotated.
const counter = slice({
  state: { count: 0 },
  actions: {
    add: durable(function* ({ count }, more: number) {
      typeOf(count).is<number>()
      yield* put({ count: count + more })
    }),
  },
})
const sliced = runStore(defineStore({}, { slices: { counter } }))
typeOf(await sliced.query('durable/pending')).is<PendingCall<'counter/add', [more: number]>[]>()

const wrong = durable(function* (_state: State) {
  yield* put({ issues: 1 })
})
// @ts-expect-error Its puts are checked against the state, as those of any saga.
runStore({ wrong }, { state })
// @ts-expect-error It must be a generator.
durable(async (_state: State) => {})

const plain = runStore({ add: () => undefined, fail: (): never => plainFailure() }, { state })
declare function plainFailure(): never
// @ts-expect-error Without a durable action, there is no such query.
void plain.query('durable/pending')
// @ts-expect-error Nor such an action.
void plain.dispatch('durable/retry')
