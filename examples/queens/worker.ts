import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { fromRedux } from 'sidesaga/redux'
import { runStore } from 'sidesaga/worker'
import type { State } from './board.ts'
import { actions, reducer } from './slice.ts'
import { solve } from './solve.ts'

/** How long a count may keep the next click waiting. */
const SLICE_MS = 25

const listeners = createListenerMiddleware<State>()

listeners.startListening({
  predicate: (_action, state, before) => state.board !== before.board,
  async effect(_action, api) {
    api.cancelActiveListeners()
    const steps = solve(api.getState().board)
    while (true) {
      // This lets the page's actions in, and throws once one of them has changed the board.
      await api.delay(0)
      for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
        const { done, value } = steps.next()
        if (done) return void api.dispatch(actions.counted(value))
      }
    }
  },
})

const store = configureStore({ reducer, middleware: (usual) => usual().prepend(listeners.middleware) })
store.dispatch(actions.cleared())

const app = runStore(fromRedux(store))

export type App = typeof app
