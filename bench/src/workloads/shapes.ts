import { editOne, makeRow, makeRows, pick, scatter, spliced, times, visit, withRows } from './rows.ts'
import { workload } from './workload.ts'

const ROWS_PER_GROUP = 1000

const withNumbers = (size: number): { numbers: number[] } => ({ numbers: times(size, (n) => scatter(n) / 8) })

/** Other shapes of state and change. They have no `wire`, so the floor posts the whole state. */
export const shapeWorkloads = {
  nested: workload({
    initial: (size) => ({
      groups: times(size / ROWS_PER_GROUP, (id) => ({
        id,
        rows: makeRows(ROWS_PER_GROUP, id * ROWS_PER_GROUP),
      })),
    }),
    reduce({ groups }, step) {
      const index = pick(-step, groups.length)
      return { groups: groups.with(index, { ...groups[index], rows: editOne(groups[index].rows, step) }) }
    },
  }),

  map: workload({
    initial: (size) => ({ byId: new Map(makeRows(size).map((row) => [row.id, row])) }),
    reduce({ byId }, step) {
      const id = pick(step, byId.size)
      return { byId: new Map(byId).set(id, visit(makeRow(id), step)) }
    },
  }),

  drag: workload({
    initial: withRows,
    reduce({ rows }, step) {
      const from = pick(step, rows.length)
      return { rows: spliced(spliced(rows, from, 1), pick(-step, rows.length), 0, rows[from]) }
    },
  }),

  log: workload({
    initial: withRows,
    reduce: ({ rows }, step, size) => ({ rows: rows.slice(10).concat(makeRows(10, size + step * 10)) }),
  }),

  refetch: workload({
    initial: withRows,
    reduce: (_state, _step, size) => withRows(size),
    rebuilt: ({ rows }) => [['rows', rows]],
  }),

  primitives: workload({
    initial: (size) => ({ words: times(size, (n) => scatter(n).toString(36)) }),
    reduce: ({ words }, step) => ({ words: spliced(words, pick(step, words.length), 0, `word ${step}`) }),
  }),

  'all-edited': workload({
    initial: withRows,
    reduce: ({ rows }, step) => ({ rows: rows.map((row) => visit(row, step)) }),
  }),

  'all-replaced': workload({
    initial: withRows,
    reduce: (_state, step, size) => ({ rows: makeRows(size, step * size) }),
  }),

  'all-numbers': workload({
    initial: withNumbers,
    reduce: ({ numbers }) => ({ numbers: numbers.map((number) => number + 0.5) }),
  }),
}
