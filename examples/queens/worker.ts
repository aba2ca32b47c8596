import { configureStore } from '@reduxjs/toolkit'
import { fromRedux } from 'sidesaga/redux'
import { runStore } from 'sidesaga/worker'
import type { Board } from './board.ts'
import { reducer } from './slice.ts'
import { solve } from './solve.ts'

const app = runStore(
  fromRedux(configureStore({ reducer }), {
    // The board is an argument, so the page's `useQuery` knows when a new count is pending.
    queries: { solutions: (_state, board: Board) => solve(board) },
  }),
)

export type App = typeof app
