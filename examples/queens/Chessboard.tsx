/** @jsxImportSource react */
import type { Board } from './board.ts'
import { useDispatch } from './hooks.ts'
import { actions } from './slice.ts'

export function Chessboard({ board, example }: { board: Board; example?: number[] | null }) {
  const dispatch = useDispatch()

  return (
    <div
      className="card board"
      role="group"
      aria-label="Board"
      style={{ fontSize: `${20 / board.length}rem` }}
    >
      {board.map((queen, row) => (
        <div key={row}>
          {board.map((_, column) => (
            <button
              key={column}
              aria-label={`Row ${row + 1}, column ${column + 1}`}
              aria-pressed={queen === column}
              onClick={() => dispatch(actions.toggled({ size: board.length, row, column }))}
            >
              {(queen ?? example?.[row]) === column && '♛'}
            </button>
          ))}
        </div>
      ))}
    </div>
  )
}
