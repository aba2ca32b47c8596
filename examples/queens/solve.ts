import type { Board, Solutions } from './board.ts'

/** Beneath this row, a search takes a millisecond or so. */
const LAST_ROW_TO_YIELD = 3

/**
 * Counts, by backtracking, the ways to give every row a queen with none attacking another. It yields often, so that
 * its caller can let other work in, or give up.
 */
export function* solve(board: Board): Generator<void, Solutions> {
  const everyColumn = (1 << board.length) - 1
  const allowed = board.map((column) => (column === null ? everyColumn : 1 << column))
  const chosen = board.map(() => 0)
  const solutions: Solutions = { count: 0, example: null }

  // Each mask has a bit for every column of this row that is attacked from that direction.
  function search(row: number, above: number, left: number, right: number): void {
    if (row === allowed.length) {
      solutions.example ??= chosen.map(Math.log2)
      solutions.count++
      return
    }
    for (let free = allowed[row] & ~(above | left | right); free; free &= free - 1) {
      const bit = free & -free
      chosen[row] = bit
      search(row + 1, above | bit, (left | bit) << 1, (right | bit) >> 1)
    }
  }

  function* searchInSteps(row: number, above: number, left: number, right: number): Generator<void> {
    if (row > LAST_ROW_TO_YIELD) return yield search(row, above, left, right)
    for (let free = allowed[row] & ~(above | left | right); free; free &= free - 1) {
      const bit = free & -free
      chosen[row] = bit
      yield* searchInSteps(row + 1, above | bit, (left | bit) << 1, (right | bit) >> 1)
    }
  }

  yield* searchInSteps(0, 0, 0, 0)
  return solutions
}
