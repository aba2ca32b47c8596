// A project that emits declarations must be able to name the type of whatever the library gives it.
import * as saga from 'sidesaga/worker'
import { defineStore, latest, put, runStore, slice } from 'sidesaga/worker'

export function* helper(text: string) {
  yield* saga.delay(1)
  yield* put({ text })
  return yield* saga.call(() => text.length)
}

export function* watcher() {
  const task = yield* saga.fork(helper, 'a')
  const actions = yield* saga.actionChannel('add', saga.buffers.sliding(1))
  const winner = yield* saga.race({ taken: saga.take(actions), joined: saga.join(task) })
  return { task, actions, winner }
}

export const counter = slice({
  state: 0,
  actions: { add: (count, n: number) => count + n },
  queries: { double: (count) => count * 2 },
})

export const search = latest(function* (_state: { text: string }, text: string) {
  return yield* saga.call(helper, text)
})
export const delayed = saga.debounce(1, (_state: { text: string }, text: string) => ({ text }))
export const reset = () => saga.replace({ text: '' })
export const effects = [
  put({ text: '' }),
  saga.select(),
  saga.all([saga.signal()]),
  saga.cancelled(),
] as const
export const channels = [saga.channel<number>(), saga.eventChannel<number>(() => () => {})] as const
export const buffer = saga.buffers.fixed(1)
export const end = [saga.END] as const

export const definition = defineStore({ search, delayed, reset }, { state: { text: '' } })
export const started = runStore(definition)

export const app = runStore(
  { search, write: (_state, text: string) => ({ text }) },
  { state: { text: '' }, slices: { counter }, queries: { length: (state) => state.text.length } },
)
export const extended = app.registerActions({ clear: () => ({ text: '' }) })
export const { dispatch, subscribe } = app
export type App = typeof app

export const typed = saga.withTypes<{
  state: { text: string }
  root: { n: number }
  context: { now: Date }
}>()
export const { put: typedPut, select, selectRoot, until, getContext } = typed
export function* typedSaga() {
  yield* typedPut({ text: String(yield* selectRoot((root) => root.n)) })
  yield* saga.ensure(helper, '')
  return [yield* saga.take(search), yield* saga.callAction(search, ''), yield* getContext('now')] as const
}
export const bare = latest(function* () {
  yield* typedSaga()
})
