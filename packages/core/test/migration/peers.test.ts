import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { produce } from 'immer'
import { create } from 'mutative'
import { combineReducers, legacy_createStore } from 'redux'
import { record, reduxDevtools, replay } from 'sidesaga/devtools'
import { fromRedux } from 'sidesaga/redux'
import { callAction, getContext, slice } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { installExtension } from '../devtools/extension.ts'
import { modes, sleep } from '../support/stores.ts'

describe.each(modes)('coming from another store, %s', (_, start) => {
  test('businessman: small stores, getters that use getters, a manager, and commits that are not sent', async () => {
    const { store } = start(
      {
        *sell(_, item, price) {
          yield* callAction('till/add', price)
          yield* callAction('sold/push', item)
        },
      },
      {
        slices: {
          till: slice({ state: 0, actions: { add: (sum, n) => sum + n }, queries: { net: (sum) => sum } }),
          sold: slice({ state: [], actions: { push: (items, item) => [...items, item] } }),
          audit: slice({ state: '', actions: { note: (_, text) => text } }),
        },
        queries: ({ query }) => ({ gross: (_, { tax }) => query('till/net') * (1 + tax) }),
        view: ({ till, sold }) => ({ till, sold }),
      },
    )
    expect(await store.ready).toEqual({
      actions: ['sell', 'till/add', 'sold/push', 'audit/note'],
      queries: ['gross', 'till/net'],
    })
    const heard = []
    store.observe(
      ({ till }) => till,
      (till) => heard.push(till),
    )
    await store.dispatch('sell', 'tea', 4)
    const before = store.getState()
    await store.dispatch('audit/note', 'checked')
    expect(store.getState()).toBe(before)
    expect([before, heard]).toEqual([{ till: 4, sold: ['tea'] }, [4]])
    expect(await store.query('gross', { tax: 0.5 })).toBe(6)
  })

  test('stockroom: actions on either side, setState from either side, late registration under a lock', async () => {
    const { store, handle } = start({}, { state: { count: 0 } })
    await store.ready
    const labels = []
    handle.subscribe(({ action }) => labels.push(action))
    handle.freeze()
    handle.freeze()
    const added = store.action('add')(2)
    handle.unfreeze()
    await sleep(5)
    handle.setState({ count: 1 })
    handle.registerActions({ add: ({ count }, n) => ({ count: count + n }) })
    handle.unfreeze()
    await added
    await store.action(({ count }, by) => ({ count: count * by }))(10)
    expect(handle.getState()).toEqual({ count: 30 })
    expect(labels).toEqual(['@setState', 'add', '@setState'])
  })

  test('unistore: an action factory with an injected database, seen in Redux DevTools', async () => {
    const monitor = installExtension()
    const database = { find: async (id) => ({ id, name: 'Tea' }) }
    const { store } = start(
      ({ setState, context }) => ({
        async load(_, id) {
          setState({ loading: true })
          return { product: await context.database.find(id), loading: false }
        },
        *hasDatabase() {
          return (yield* getContext('database')) === database
        },
      }),
      { context: { database } },
    )
    reduxDevtools(store)
    await store.dispatch('load', 7)
    expect(store.getState()).toEqual({ loading: false, product: { id: 7, name: 'Tea' } })
    expect(monitor.actions().slice(1)).toMatchObject([{ type: '@setState' }, { type: 'load', args: [7] }])
    expect(await store.dispatch('hasDatabase')).toBe(true)
  })

  test('actions-worker: typed messages, render props from private state, follow-ups and playback', async () => {
    const open = () =>
      start(
        ({ dispatch }) => ({
          add({ count }, { delta }) {
            void dispatch({ type: 'log', line: `added ${delta}` })
            return { count: count + delta }
          },
          log: ({ lines }, { line }) => ({ lines: [...lines, line] }),
        }),
        {
          state: { count: 0, lines: [] },
          view: ({ count, lines }) => ({ text: `${count}: ${lines.join()}` }),
        },
      ).store
    const [store, playback] = [open(), open()]
    const { stop } = record(store)
    await store.dispatch({ type: 'add', delta: 2 })
    await replay(playback, JSON.parse(JSON.stringify(stop())))
    await expect
      .poll(() => [store, playback].map((each) => each.getState().text))
      .toEqual(['2: added 2', '2: added 2'])
  })

  test('redux-worker: existing reducers, a thunk on the page, and a one-off job', async () => {
    const todos = (list = [], { type, text }) => (type === 'ADD_TODO' ? [...list, text] : list)
    const queries = {
      factorial: (_, n) => Array.from({ length: n }).reduce((all, _, at) => all * (at + 1), 1),
    }
    const { store } = start(fromRedux(legacy_createStore(combineReducers({ todos })), { queries }))
    const addAndCount = (text) => async (dispatch, getState) => {
      await dispatch({ type: 'ADD_TODO', text })
      return getState().todos.length
    }
    expect(await store.dispatch(addAndCount('Buy tea'))).toBe(1)
    expect(await store.query('factorial', 5)).toBe(120)
  })

  test('react-redux-worker: an existing Toolkit store with its middleware', async () => {
    const loadUser = createAsyncThunk('user/load', (id, { extra }) => extra.fetchUser(id))
    const { reducer, actions } = createSlice({
      name: 'user',
      initialState: { name: '' },
      reducers: { renamed: (user, { payload }) => void (user.name = payload) },
      extraReducers: (on) => on.addCase(loadUser.fulfilled, (_, { payload }) => payload),
    })
    const logged = []
    const logger = () => (next) => (action) => (logged.push(action.type), next(action))
    const thunk = { extraArgument: { fetchUser: async (id) => ({ name: `User ${id}` }) } }
    const redux = configureStore({ reducer, middleware: (defaults) => defaults({ thunk }).concat(logger) })
    const { store } = start(fromRedux(redux, { thunks: { loadUser } }))
    await store.dispatch('loadUser', 3)
    await store.dispatch(actions.renamed(`${store.getState().name}!`))
    expect(store.getState()).toEqual({ name: 'User 3!' })
    expect(logged).toEqual(['user/load/pending', 'user/load/fulfilled', 'user/renamed'])
  })

  test.each([
    ['Immer', produce],
    ['Mutative', create],
  ])('actions wrapped in %s change a draft, and other rows keep their identity', async (_, wrap) => {
    const toggle = wrap((draft, at) => void (draft.rows[at].done = !draft.rows[at].done))
    const { store } = start({ toggle }, { state: { rows: [{ done: false }, { done: false }] } })
    await store.ready
    const before = store.getState()
    await store.dispatch('toggle', 1)
    expect(store.getState().rows).toEqual([{ done: false }, { done: true }])
    expect(store.getState().rows[0]).toBe(before.rows[0])
  })
})
