import { createStore } from 'sidesaga'
import { undoHistory, type HistoryStatus } from 'sidesaga/undo'
import { defineStore, runStore } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

const history = undoHistory({ keys: ['count', ['form', 'title']], actions: ['add'], limit: 50 })
const state = { count: 0, form: { title: '' } }

const app = runStore({ add: (state, n: number) => ({ count: state.count + n }) }, { state, history })
const store = createStore<typeof app>({}, worker)
typeOf(await store.dispatch('history/undo')).is<void>()
typeOf(await store.query('history/status')).is<HistoryStatus>()
void store.dispatch('add', 1)
void app.dispatch('history/clear')
void store.dispatch('history/break')
// @ts-expect-error It takes no argument.
void store.dispatch('history/redo', 2)

const definition = defineStore({}, { state, history })
void runStore(definition).dispatch('history/redo')

const plain = runStore({ add: (state, n: number) => ({ count: state.count + n }) }, { state })
// @ts-expect-error Without the option, there is no such action.
void plain.dispatch('history/undo')
// @ts-expect-error Nor such a query.
void plain.query('history/status')
