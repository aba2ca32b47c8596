/** For each row, the column of its queen, or `null` while it has none. */
export type Board = (number | null)[]

export const emptyBoard = (size: number): Board => Array.from({ length: size }, () => null)

export const initialState = { board: emptyBoard(8) }
