import { configureStore, createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { legacy_createStore } from 'redux'
import { createStore } from 'sidesaga'
import { kuker, record, reduxDevtools, replay, type Log } from 'sidesaga/devtools'
import { createInlineStore } from 'sidesaga/inline'
import { bundlerProxy, fromBundler, fromRedux } from 'sidesaga/redux'
import { runStore } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

const { reducer, actions } = createSlice({
  name: 'counter',
  initialState: { count: 0, secret: '' },
  reducers: { added: (state, { payload }: PayloadAction<number>) => void (state.count += payload) },
})
const redux = configureStore({ reducer })

// The state, view, queries and thunks come from the definition.
{
  const definition = fromRedux(redux, {
    thunks: {
      load: createAsyncThunk('load', (id: number) => Promise.resolve({ name: String(id) })),
      refresh: createAsyncThunk('refresh', () => 1),
      count: (label: string) => () => label.length,
    },
    view: (state) => ({ count: state.count }),
    queries: { starts: (state, text: string) => state.secret.startsWith(text) },
  })
  const app = runStore(definition)
  typeOf(app.getState()).is<{ count: number; secret: string }>()

  const store = createStore<typeof app>({}, worker)
  typeOf(store.getState()).is<{ count: number }>()
  typeOf(await store.query('starts', 'a')).is<boolean>()
  typeOf(await store.dispatch('load', 1)).is<{ name: string }>()
  typeOf(await store.dispatch('refresh')).is<number>()
  typeOf(await store.dispatch('count', 'a')).is<number>()
  typeOf(createInlineStore({}, definition).getState()).is<{ count: number }>()

  interface Renamed {
    type: 'RENAMED'
    name: string
  }
  const renamed: Renamed = { type: 'RENAMED', name: 'a' }
  void store.dispatch(renamed)
  void store.dispatch(actions.added(1))
  void store.dispatch({ type: 'anything', payload: 1 })

  // @ts-expect-error The thunk takes a number.
  void store.dispatch('load', 'one')
  // @ts-expect-error There is no such thunk.
  void store.dispatch('laod', 1)
  // @ts-expect-error There is no such query.
  void store.query('ends', 'a')
  // @ts-expect-error An action has a type.
  void store.dispatch({ payload: 1 })

  typeOf(kuker(store)).is<() => void>()
  typeOf(reduxDevtools(store, { name: 'Counter', maxAge: 10 })).is<() => void>()
  const log = record(store).stop()
  typeOf(log).is<Log>()
  typeOf(await replay(store, log)).is<PromiseSettledResult<unknown>[]>()
}

// Without options, the page sees the whole state.
{
  const app = runStore(fromRedux(legacy_createStore((state: { n: number } = { n: 0 }) => state)))
  typeOf(createStore<typeof app>({}, worker).getState()).is<{ n: number }>()
  // @ts-expect-error A reducer is no store.
  fromRedux(reducer)
}

// A bundler store's types come from the methods that its application declares.
{
  type Bundled = typeof redux & {
    selectUserName(): string
    selectAge(): number
    doRename(name: string): void
  }
  const app = runStore(fromBundler(redux as Bundled, { selectors: ['selectUserName'] }))
  const store = createStore<typeof app>({}, worker)
  typeOf(store.getState()).is<{ userName: string }>()
  const proxy = bundlerProxy(store)
  typeOf(proxy.selectUserName()).is<string>()
  void proxy.doRename('a')
  // @ts-expect-error The name is a string.
  void proxy.doRename(1)
  // @ts-expect-error That selector is not mirrored.
  proxy.selectAge()
}

// Without them, any selector and action compiles.
{
  const app = runStore(fromBundler(redux))
  const proxy = bundlerProxy(createStore<typeof app>({}, worker))
  typeOf(proxy.selectAnything()).is<unknown>()
  void proxy.doAnything(1)
}
