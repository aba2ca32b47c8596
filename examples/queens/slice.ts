import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { emptyBoard, initialState } from './board.ts'

export const { reducer, actions } = createSlice({
  name: 'queens',
  initialState,
  reducers: {
    resized(state, { payload: size }: PayloadAction<number>) {
      state.board = emptyBoard(size)
    },
    toggled({ board }, { payload: { row, column } }: PayloadAction<{ row: number; column: number }>) {
      board[row] = board[row] === column ? null : column
    },
    cleared({ board }) {
      board.fill(null)
    },
  },
})
