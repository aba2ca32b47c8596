import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { initialState, type Solutions, withEmptyBoard } from './board.ts'

/** A square, and the size of the board that it was clicked on. */
interface Square {
  size: number
  row: number
  column: number
}

export const { reducer, actions } = createSlice({
  name: 'queens',
  initialState,
  reducers: {
    resized: (_state, { payload: size }: PayloadAction<number>) => withEmptyBoard(size),
    cleared: ({ board }) => withEmptyBoard(board.length),
    toggled(state, { payload: { size, row, column } }: PayloadAction<Square>) {
      const { board } = state
      // The page may have shown a board that an earlier action has since replaced.
      if (size !== board.length) return
      board[row] = board[row] === column ? null : column
      state.solutions = null
    },
    counted(state, { payload: solutions }: PayloadAction<Solutions>) {
      state.solutions = solutions
    },
  },
})
