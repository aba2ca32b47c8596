import type { Board } from './board.ts'

export interface Solutions {
  count: number
  /** The first one found, as a column for each row. */
  example: number[] | null
}

/** Counts, by backtracking, the ways to give every row a queen with none attacking another. */
export function solve(board: Board): Solutions {
  const everyColumn = (1 << board.length) - 1
  const allowed = board.map((column) => (column === null ? everyColumn : 1 << column))
  const chosen = board.map(() => 0)
  let example: number[] | null = null

  // Each mask has a bit for every column of this row that is attacked from that direction.
  function countFrom(row: number, above: number, left: number, right: number): number {
    if (row === allowed.length) {
      example ??= chosen.map(Math.log2)
      return 1
    }
    let count = 0
    for (let free = allowed[row] & ~(above | left | right); free; free &= free - 1) {
      const bit = free & -free
      chosen[row] = bit
      count += countFrom(row + 1, above | bit, (left | bit) << 1, (right | bit) >> 1)
    }
    return count
  }

  return { count: countFrom(0, 0, 0, 0), example }
}
