/** For each row, the column of its queen, or `null` while it has none. */
export type Board = (number | null)[]

export interface Solutions {
  count: number
  /** The first one found, as a column for each row. */
  example: number[] | null
}

export interface State {
  board: Board
  /** Those of this board, or `null` while they are being counted. */
  solutions: Solutions | null
}

export const withEmptyBoard = (size: number): State => ({
  board: Array.from({ length: size }, () => null),
  solutions: null,
})

export const initialState = withEmptyBoard(8)
