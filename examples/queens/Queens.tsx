/** @jsxImportSource react */
import { Chessboard } from './Chessboard.tsx'
import { useDispatch, useSelector } from './hooks.ts'
import { Orbit } from './Orbit.tsx'
import { actions } from './slice.ts'

const sizes = [4, 8, 10, 12, 14, 15]

function describe(count: number): string {
  if (count === 0) return 'No solution'
  return `${count.toLocaleString('en')} ${count === 1 ? 'solution' : 'solutions'}`
}

export function Queens() {
  const dispatch = useDispatch()
  const board = useSelector((state) => state.board)
  const solutions = useSelector((state) => state.solutions)

  return (
    <div className="split">
      <Chessboard board={board} example={solutions?.example} />
      <section className="card">
        <div className="bar sizes" role="group" aria-label="Board size">
          <h2>Size</h2>
          {sizes.map((size) => (
            <button
              key={size}
              aria-pressed={size === board.length}
              onClick={() => dispatch(actions.resized(size))}
            >
              {size}
            </button>
          ))}
        </div>
        <div className="placeholder">
          <Orbit />
          <output className={solutions ? undefined : 'waiting'}>
            {solutions ? describe(solutions.count) : 'Counting…'}
          </output>
        </div>
        <div className="bar">
          <small className="grow">Faint queens show one solution. The largest boards take seconds.</small>
          <button
            disabled={board.every((column) => column === null)}
            onClick={() => dispatch(actions.cleared())}
          >
            Clear
          </button>
        </div>
      </section>
    </div>
  )
}
