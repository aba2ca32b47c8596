import { createStore, type Call, type Store } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { defineStore, latest, put, replace, runStore, slice } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface Row {
  id: number
  tags: string[]
}
const state = { count: 0, status: 'idle' as 'idle' | 'busy', rows: [] as Row[] }
type State = typeof state

const app = runStore(
  {
    add: (state, n: number) => (typeOf(state).is<State>(), { count: state.count + n }),
    step: (state, by = 1) => ({ count: state.count + by }),
    busy: () => ({ status: 'busy' }),
    clear: () => ({ rows: [] }),
    reset: () => replace({ count: 0, status: 'idle', rows: [] }),
    maybe: (state) => state.count > 0 && { count: 0 },
    nothing() {},
    later: async (_state, text: string) => ({ count: text.length, status: 'idle' }),
    fresh: async () => (state: State) => ({ count: state.count }),
    rename: (_state, action: { type: 'rename'; id: number }) => ({ count: action.id }),
    find: latest(function* (state, text: string) {
      typeOf(state).is<State>()
      yield* put({ status: 'busy' })
      return text.length
    }),
    capped: latest((state, most: number) => ({ count: Math.min(state.count, most) })),
  },
  {
    state,
    queries: {
      page: (state, from: number) => state.rows.slice(from),
      size: async (state) => state.rows.length,
    },
  },
)
type App = typeof app

const store = createStore<App>({ count: 0 }, worker)
typeOf(store.getState()).is<State>()
typeOf(store.dispatch('add', 1)).is<Call<undefined>>()
typeOf(await store.dispatch('find', 'x')).is<number>()
typeOf(await store.query('page', 1)).is<Row[]>()
typeOf(await store.query('size')).is<number>()
typeOf(store.dispatch((_dispatch, getState) => getState().count)).is<number>()
typeOf(await app.dispatch('find', 'x')).is<number>()
void store.dispatch('step')
void store.dispatch('step', 2)
void store.dispatch({ type: 'rename', id: 1 })
void store.dispatch({ type: 'nothing' })
void store.dispatch('@init', { count: 1 })
void store.action('add')(1)
void store.action((state, n: number) => ({ count: state.count + n }))(1)
store.observe(
  (state) => state.count,
  (count) => typeOf(count).is<number>(),
)
store.watch('page', [0], (rows) => typeOf(rows).is<Row[]>())
export const anyStore: Store = store

// @ts-expect-error no such action
void store.dispatch('ad', 1)
// @ts-expect-error wrong argument
void store.dispatch('add', '1')
// @ts-expect-error missing argument
void store.dispatch('add')
// @ts-expect-error wrong argument through a policy
void store.dispatch('find', 1)
// @ts-expect-error wrong argument for a parameter with a default
void store.dispatch('step', 'x')
// @ts-expect-error wrong field
void store.dispatch({ type: 'rename', id: 'x' })
// @ts-expect-error wrong patch
void store.setState({ count: 'x' })
// @ts-expect-error no such query
void store.query('pages', 1)
// @ts-expect-error wrong query argument
store.watch('page', ['x'], () => {})
// @ts-expect-error wrong initial state
createStore<App>({ count: 'x' }, worker)
// @ts-expect-error wrong value
runStore({ bad: () => ({ count: 'x' }) }, { state })
// @ts-expect-error wrong literal
runStore({ bad: () => ({ status: 'gone' }) }, { state })
// @ts-expect-error wrong key
runStore({ bad: () => ({ cuont: 1 }) }, { state })
// @ts-expect-error a wrong key beside a right one
runStore({ bad: (state) => ({ count: state.count, stauts: 'idle' }) }, { state })
// @ts-expect-error wrong value in a promise
runStore({ bad: async () => ({ count: 'x' }) }, { state })
// @ts-expect-error not a patch
runStore({ bad: () => 5 }, { state })
// @ts-expect-error a replacement that lacks keys
runStore({ bad: () => replace({ count: 1 }) }, { state })

// Without the worker's type
const loose = createStore({ count: 0 }, new SharedWorker(''))
typeOf(loose.getState()).is<{ count: number }>()
typeOf(await loose.dispatch('anything', 1)).is<unknown>()
void loose.dispatch({ type: 'anything', id: 1 })
createStore({ count: 0 }, new MessageChannel().port1)

// Without the state option
const annotated = runStore({
  inc: (state: { count: number }) => ({ count: state.count + 1 }),
  zero: () => ({ count: 0 }),
})
typeOf(createStore<typeof annotated>({ count: 0 }, worker).getState()).is<{ count: number }>()

// Definitions, views, slices and factories
const definition = defineStore(
  (handle) => ({
    double: () => ({ secret: handle.getState().secret * 2 }),
    read: (state) => ({ secret: state.counter }),
  }),
  {
    state: { secret: 1 },
    slices: {
      counter: slice({
        state: 0,
        actions: {
          add: (count, n: number) => count + n,
          *twice(count) {
            yield* put(count * 2)
            return 'done'
          },
        },
        queries: { isOver: (count, limit: number) => count > limit },
      }),
      user: slice({ state: { name: '', age: 0 }, actions: { rename: (_user, name: string) => ({ name }) } }),
      list: slice({ state: [] as string[], actions: { push: (list, item: string) => [...list, item] } }),
    },
    view: (state) => ({ total: state.counter + state.secret, name: state.user.name }),
    queries: () => ({ secret: (state) => state.secret }),
  },
)
const inline = createInlineStore({}, definition, { context: { db: 1 }, onError: (error) => error.action })
typeOf(inline.getState()).is<{ total: number; name: string }>()
typeOf(await inline.dispatch('counter/twice')).is<string>()
typeOf(await inline.query('counter/isOver', 1)).is<boolean>()
typeOf(await inline.query('secret')).is<number>()
typeOf(runStore(definition, { mutable: true }).getState().counter).is<number>()
void inline.dispatch('double')
void inline.dispatch('user/rename', 'x')
// @ts-expect-error no such query, in a slice that has none
void inline.query('user/name')
// @ts-expect-error a slice's action needs its prefix
void inline.dispatch('add', 1)
// @ts-expect-error wrong argument
void inline.dispatch('counter/add', 'x')
// @ts-expect-error wrong value for the slice
slice({ state: 0, actions: { bad: () => 'x' } })
// @ts-expect-error wrong key for the slice
slice({ state: { name: '' }, actions: { bad: () => ({ name: '', nmae: '' }) } })

const extended = app.registerActions({ half: (state) => ({ count: state.count / 2 }) })
void createStore<typeof extended>({}, worker).dispatch('half')
