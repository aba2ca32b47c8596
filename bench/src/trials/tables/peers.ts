import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit'
import { createStore } from 'zustand/vanilla'
import type { OpenKeeper } from './keeper.ts'
import { uuidRows, type UuidRow } from './rows.ts'

/* What a user would pick instead. These run on the page, each as its own manual has it. */

export const rtk: OpenKeeper = (size) => {
  const adapter = createEntityAdapter<UuidRow>()
  const { reducer, actions } = createSlice({
    name: 'cities',
    initialState: adapter.getInitialState(undefined, uuidRows(size)),
    reducers: {
      edit: (state, { payload }) => void adapter.updateOne(state, payload),
      add: (state, { payload }) => void adapter.addOne(state, payload),
      remove: (state, { payload }) => void adapter.removeOne(state, payload),
    },
  })
  const store = configureStore({ reducer })
  return {
    edit: (id, visits) => store.dispatch(actions.edit({ id, changes: { visits } })),
    add: (row) => store.dispatch(actions.add(row)),
    remove: (id) => store.dispatch(actions.remove(id)),
    get: (id) => store.getState().entities[id],
    list: () => adapter.getSelectors().selectAll(store.getState()),
  }
}

export const zustandObject: OpenKeeper = (size) => {
  const entries = uuidRows(size).map((row): [string, UuidRow] => [row.id, row])
  const { getState, setState } = createStore(() => ({ byId: Object.fromEntries(entries) }))
  const add = (row: UuidRow): void => setState(({ byId }) => ({ byId: { ...byId, [row.id]: row } }))
  return {
    edit: (id, visits) => add({ ...getState().byId[id], visits }),
    add,
    remove: (id) => setState(({ byId: { [id]: _removed, ...byId } }) => ({ byId })),
    get: (id) => getState().byId[id],
    list: () => Object.values(getState().byId),
  }
}

export const zustandMap: OpenKeeper = (size) => {
  const { getState, setState } = createStore(() => ({
    byId: new Map(uuidRows(size).map((row) => [row.id, row])),
  }))
  const add = (row: UuidRow): void => setState(({ byId }) => ({ byId: new Map(byId).set(row.id, row) }))
  return {
    edit: (id, visits) => add({ ...getState().byId.get(id)!, visits }),
    add,
    remove(id) {
      const byId = new Map(getState().byId)
      byId.delete(id)
      setState({ byId })
    },
    get: (id) => getState().byId.get(id),
    list: () => [...getState().byId.values()],
  }
}
