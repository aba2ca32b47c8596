import * as toolkit from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { enableMapSet } from 'immer'
import { applyMiddleware, legacy_createStore } from 'redux'
import { createInlineStore } from 'sidesaga/inline'
import { fromRedux } from 'sidesaga/redux'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, modes, portStore, sleep } from '../support/stores.ts'

const { configureStore, createAsyncThunk, createSlice, prepareAutoBatched } = toolkit

function reducer(state = { count: 0 }, action) {
  if (action.type === 'add') return { ...state, count: state.count + action.payload }
  if (action.type === 'set') return action.state
  if (action.type === 'spoil') return { ...state, onClick() {} }
  if (action.type === 'crash') throw new RangeError('No such row')
  return state
}
const add = (payload) => ({ type: 'add', payload })
const toolkitStore = () => configureStore({ reducer })

async function labelsOf(store) {
  await store.ready
  const labels = []
  store.subscribe(({ action, state }) => labels.push(`${action} ${state.count}`))
  await store.dispatch({ type: 'nothing' })
  labels.length = 0
  return labels
}

describe.each(modes)('fromRedux %s', (_, start) => {
  test('the page’s initial state gives way to the Redux state', async () => {
    const redux = legacy_createStore(reducer)
    const definition = fromRedux(redux)
    redux.dispatch(add(2))
    const { store } = start(definition, { initial: { count: 9, placeholder: true } })
    await store.ready
    expect(store.getState()).toEqual({ count: 2 })
  })

  test('an action goes through the middleware, and shows when its dispatch resolves', async () => {
    const double = () => (next) => (action) => next({ ...action, payload: action.payload * 2 })
    const { store } = start(fromRedux(legacy_createStore(reducer, applyMiddleware(double))))
    expect(await store.dispatch(add(2))).toBeUndefined()
    expect(store.getState()).toEqual({ count: 4 })
  })

  test('the state may lose keys, or be no object', async () => {
    const { store } = start(fromRedux(legacy_createStore(reducer)))
    for (const state of [{ other: 1 }, [1], 0, null]) {
      await store.dispatch({ type: 'set', state })
      expect(store.getState()).toStrictEqual(state)
    }
  })

  test('overlapping thunks each get their own result, and their commits their own name', async () => {
    const gate = {}
    gate.promise = new Promise((resolve) => (gate.resolve = resolve))
    const nested = (n) => async (dispatch) => {
      await gate.promise
      dispatch(add(n))
    }
    const thunks = {
      slow: (n) => async (dispatch, getState) => {
        dispatch(add(n))
        await dispatch(nested(n))
        return getState().count
      },
      quick: (n) => (dispatch) => (dispatch(add(n)), 'done'),
    }
    const { store } = start(fromRedux(toolkitStore(), { thunks }))
    const labels = await labelsOf(store)
    const slow = store.dispatch('slow', 1)
    expect(await store.dispatch('quick', 10)).toBe('done')
    gate.resolve()
    expect(await slow).toBe(12)
    expect(labels).toEqual(['slow 1', 'quick 11', 'slow 12'])
    expect((await store.ready).actions).toEqual(['slow', 'quick'])
  })

  test('a change that no page asked for arrives as @redux', async () => {
    const redux = toolkitStore()
    const { store } = start(fromRedux(redux))
    const labels = await labelsOf(store)
    redux.dispatch(add(3))
    await vi.waitFor(() => expect(labels).toEqual(['@redux 3']))
  })

  test('createAsyncThunk settles the dispatch with its payload, its error or its rejected value', async () => {
    const load = createAsyncThunk('load', async (id, { rejectWithValue }) => {
      if (id === 'broken') throw new TypeError('Offline')
      return id === 'missing' ? rejectWithValue({ message: 'Not found', status: 404 }) : { id }
    })
    const { store, errors } = start(fromRedux(toolkitStore(), { thunks: { load } }))
    expect(await store.dispatch('load', 'a')).toEqual({ id: 'a' })
    expect(await failureOf(store.dispatch('load', 'broken'))).toMatchObject({
      name: 'TypeError',
      message: 'Offline',
      action: 'load',
    })
    expect(await failureOf(store.dispatch('load', 'missing'))).toMatchObject({ status: 404 })
    expect(errors).toHaveLength(2)
  })

  test('cancelling aborts a createAsyncThunk, and one that its condition skips counts as cancelled', async () => {
    const signals = []
    const load = createAsyncThunk('load', (_id, { signal }) => new Promise(() => signals.push(signal)), {
      condition: (id) => id !== 'cached',
    })
    const { store, errors } = start(fromRedux(toolkitStore(), { thunks: { load } }))
    const call = store.dispatch('load', 'a')
    await vi.waitFor(() => expect(signals).toHaveLength(1))
    call.cancel()
    expect((await failureOf(call)).code).toBe('CANCELLED')
    expect(signals[0].aborted).toBe(true)
    expect((await failureOf(store.dispatch('load', 'cached'))).code).toBe('CANCELLED')
    expect(errors).toEqual([])
  })

  test('a cancelled createAsyncThunk settles when the mirror shows its rejection', async () => {
    const load = createAsyncThunk('load', () => new Promise(() => {}))
    const lastType = (_state, { type }) => ({ type })
    const { store } = start(fromRedux(configureStore({ reducer: lastType }), { thunks: { load } }))
    const call = store.dispatch('load')
    await vi.waitUntil(() => store.getState().type === 'load/pending')
    call.cancel()
    await failureOf(call)
    expect(store.getState().type).toBe('load/rejected')
  })

  test('a refused commit is heard even if its thunk is then cancelled', async () => {
    const stuck = () => (dispatch) => (dispatch({ type: 'spoil' }), new Promise(() => {}))
    const middleware = (defaults) => defaults({ serializableCheck: false })
    const { store, errors } = start(fromRedux(configureStore({ reducer, middleware }), { thunks: { stuck } }))
    const call = store.dispatch('stuck')
    await sleep(10)
    call.cancel()
    await vi.waitFor(() => expect(errors).toMatchObject([{ code: 'NOT_CLONEABLE' }]))
  })

  test('a thunk runs whatever its argument, and a rejected list arrives as the cause', async () => {
    const check = createAsyncThunk('check', ({ type }, { rejectWithValue }) => rejectWithValue([type]))
    const { store } = start(fromRedux(toolkitStore(), { thunks: { check } }))
    expect((await failureOf(store.dispatch('check', { type: 'check' }))).cause).toEqual(['check'])
  })

  test('RTK Query shares one request between two thunks', async () => {
    const baseQuery = vi.fn(async (id) => ({ data: await sleep(10).then(() => ({ id })) }))
    const api = createApi({ baseQuery, endpoints: (build) => ({ user: build.query({ query: (id) => id }) }) })
    const middleware = (defaults) => defaults().concat(api.middleware)
    const redux = configureStore({ reducer: { api: api.reducer }, middleware })
    const { store } = start(fromRedux(redux, { thunks: { load: (id) => api.endpoints.user.initiate(id) } }))
    expect(await Promise.all([store.dispatch('load', 7), store.dispatch('load', 7)])).toEqual([
      { id: 7 },
      { id: 7 },
    ])
    expect(baseQuery).toHaveBeenCalledOnce()
  })

  test('RTK Query evicts what a thunk has loaded without subscribing', async () => {
    const api = createApi({
      baseQuery: (id) => ({ data: { id } }),
      keepUnusedDataFor: 0.05,
      endpoints: (build) => ({ user: build.query({ query: (id) => id }) }),
    })
    const middleware = (defaults) => defaults().concat(api.middleware)
    const redux = configureStore({ reducer: { api: api.reducer }, middleware })
    const loadUser = (id) => api.endpoints.user.initiate(id, { subscribe: false })
    const { store } = start(fromRedux(redux, { thunks: { loadUser } }))
    const ids = Array.from({ length: 20 }, (_, id) => id)
    const users = await Promise.all(ids.map((id) => store.dispatch('loadUser', id)))
    expect(users).toEqual(ids.map((id) => ({ id })))
    await vi.waitFor(() => expect(store.getState().api.queries).toEqual({}), 20_000)
  })

  test('Toolkit’s drafts, Maps and batched actions work on frozen state', async () => {
    enableMapSet()
    const { reducer, actions } = createSlice({
      name: 'tags',
      initialState: { byId: new Map(), order: [] },
      reducers: {
        added: {
          prepare: prepareAutoBatched(),
          reducer({ byId, order }, { payload }) {
            byId.set(payload, new Set([payload]))
            order.push(payload)
          },
        },
      },
    })
    const middleware = (defaults) => defaults({ serializableCheck: false })
    const { store } = start(fromRedux(configureStore({ reducer, middleware })))
    await store.dispatch(actions.added('a'))
    await store.dispatch(actions.added('b'))
    expect(store.getState().order).toEqual(['a', 'b'])
    expect(store.getState().byId.get('b')).toEqual(new Set(['b']))
  })

  test('a view hides what cannot cross, and queries see it all', async () => {
    const { store } = start(
      fromRedux(legacy_createStore(reducer), {
        view: ({ count }) => ({ count }),
        queries: { keys: (state) => Object.keys(state) },
      }),
    )
    const seen = []
    store.watch('keys', [], (keys) => seen.push(keys))
    await store.dispatch({ type: 'spoil' })
    expect(store.getState()).toEqual({ count: 0 })
    expect(seen.at(-1)).toEqual(['count', 'onClick'])
  })

  test('nothing but a reducer can change the state', async () => {
    const { store } = start(fromRedux(toolkitStore()))
    await store.ready
    for (const call of [store.setState({ count: 5 }), store.dispatch('@init', { count: 5 })]) {
      expect(await failureOf(call)).toMatchObject({ code: 'READ_ONLY' })
    }
    expect(store.getState()).toEqual({ count: 0 })
  })

  test('a name that is no thunk is refused, and a reducer’s error rejects its dispatch', async () => {
    const { store } = start(fromRedux(toolkitStore()))
    for (const call of [store.dispatch('laod', 1), store.dispatch('toString'), store.dispatch({})]) {
      expect((await failureOf(call)).code).toBe('UNKNOWN_ACTION')
    }
    expect((await failureOf(store.dispatch({ type: 'crash' }))).message).toBe('No such row')
    await store.dispatch(add(1))
    expect(store.getState().count).toBe(1)
  })

  test('a state that cannot cross is reported, and both stores carry on', async () => {
    const redux = legacy_createStore(reducer)
    const { store, errors } = start(fromRedux(redux))
    await store.ready
    const laterListener = vi.fn()
    redux.subscribe(laterListener)

    const error = await failureOf(store.dispatch({ type: 'spoil' }))
    expect(error.code).toBe('NOT_CLONEABLE')
    expect(error.message).toContain('onClick')
    redux.dispatch(add(1))
    await vi.waitFor(() => expect(errors).toHaveLength(2))
    expect(laterListener).toHaveBeenCalledTimes(2)
    expect(store.getState()).toEqual({ count: 0 })

    await store.dispatch({ type: 'set', state: { count: 7 } })
    expect(store.getState()).toEqual({ count: 7 })
  })

  test('an initial state that cannot cross fails the start, with its path', async () => {
    const { store } = start(fromRedux(legacy_createStore(reducer, { socket: { send() {} } })))
    const error = await failureOf(store.ready)
    expect(error.code).toBe('NOT_CLONEABLE')
    expect(error.message).toContain('socket.send')
  })
})

test('the worker’s own setState is refused too', async () => {
  const { store, handle } = portStore(fromRedux(toolkitStore()))
  await store.ready
  expect(() => handle.setState({ count: 1 })).toThrow(/Dispatch an action/)
  await handle.dispatch(add(2))
  expect(handle.getState()).toEqual({ count: 2 })
})

test('a host that stops lets go of the Redux store', async () => {
  const listeners = new Set()
  const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener))
  const store = createInlineStore({}, fromRedux({ ...toolkitStore(), subscribe }))
  expect(listeners.size).toBe(1)
  store.destroy()
  await sleep()
  expect(listeners.size).toBe(0)
})

test('what is no Redux store, no thunk or no fitting option is refused at once', () => {
  expect(() => fromRedux(reducer)).toThrow(/needs a Redux store/)
  expect(() => fromRedux(toolkitStore(), { thunks: { load: undefined } })).toThrow(/"load" must be/)
  expect(() => createInlineStore({}, fromRedux(toolkitStore()), { state: {} })).toThrow(/owns its state/)
})
