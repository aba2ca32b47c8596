import {
  editOne,
  makeRow,
  makeRows,
  pick,
  scatter,
  spliced,
  times,
  visit,
  withRows,
  type Row,
} from './rows.ts'
import { loading } from './loads.ts'
import { workload, type Workload } from './workload.ts'

const ROWS_PER_PIECE = 1000

/** The step number that every state carries is the counter. */
const counter = (pace?: Workload['pace']): Workload => ({
  initial: () => ({}),
  reduce: () => ({}),
  mutate() {},
  wire: { encode: () => [0], decode: () => ({}) },
  pace,
})

const middle = (rows: Row[]): number => rows.length >> 1

/** Where each of `rows` is in `source`, whose ids run from 0 without gaps. */
function indexesIn(source: Row[], rows: Row[]): Uint32Array {
  const indexById = new Uint32Array(source.length)
  for (let index = 0; index < source.length; index++) indexById[source[index].id] = index
  const indexes = new Uint32Array(rows.length)
  for (let index = 0; index < rows.length; index++) indexes[index] = indexById[rows[index].id]
  return indexes
}

function gather(source: Row[], indexes: Uint32Array): Row[] {
  const rows = source.slice(0, indexes.length)
  for (let index = 0; index < indexes.length; index++) rows[index] = source[indexes[index]]
  return rows
}

const entryKey = (step: number, size: number): string => `row-${pick(step, size)}`

/** The workloads on which the stores are compared. */
export const storeWorkloads = {
  increment: counter(),
  burst: counter({ dispatches: 10_000 }),
  puts: counter({ commits: 20_000 }),

  edit: workload({
    initial: withRows,
    reduce: ({ rows }, step) => ({ rows: editOne(rows, step) }),
    mutate({ rows }, step) {
      rows[pick(step, rows.length)].visits = step
    },
    wire: {
      encode: (_next, _previous, step) => [step],
      decode: ({ rows }, [step]) => ({ rows: editOne(rows, step) }),
    },
  }),

  prepend: workload({
    initial: withRows,
    reduce: ({ rows }, step) => ({ rows: [makeRow(-step)].concat(rows) }),
    wire: {
      encode: ({ rows }) => [rows[0]],
      decode: ({ rows }, [row]) => ({ rows: [row].concat(rows) }),
    },
  }),

  remove: workload({
    initial: withRows,
    reduce: ({ rows }) => ({ rows: spliced(rows, middle(rows), 1) }),
    wire: {
      encode: (_next, { rows }) => [middle(rows)],
      decode: ({ rows }, [index]) => ({ rows: spliced(rows, index, 1) }),
    },
  }),

  sort: workload({
    initial: withRows,
    reduce({ rows }, step) {
      // The two columns are unrelated, so every sort moves nearly every row.
      const column = step % 2 ? 'name' : 'lng'
      return { rows: rows.toSorted((a, b) => (a[column] < b[column] ? -1 : a[column] > b[column] ? 1 : 0)) }
    },
    wire: {
      encode: (next, previous) => [indexesIn(previous.rows, next.rows)],
      decode: ({ rows }, [indexes]) => ({ rows: gather(rows, indexes) }),
    },
  }),

  filter: workload({
    initial: (size) => ({ rows: makeRows(size), visible: makeRows(0) }),
    reduce: ({ rows }, step) => ({ visible: rows.filter((row) => (scatter(row.id) >>> (step % 32)) & 1) }),
    wire: {
      encode: ({ rows, visible }) => [indexesIn(rows, visible)],
      decode: ({ rows }, [indexes]) => ({ visible: gather(rows, indexes) }),
    },
  }),

  entry: workload({
    initial: (size) => ({
      size,
      byId: Object.fromEntries(makeRows(size).map((row) => [`row-${row.id}`, row])),
    }),
    reduce({ byId, size }, step) {
      const key = entryKey(step, size)
      return { byId: { ...byId, [key]: visit(byId[key], step) } }
    },
    mutate({ byId, size }, step) {
      byId[entryKey(step, size)].visits = step
    },
    wire: {
      encode: ({ size }, _previous, step) => [entryKey(step, size)],
      decode({ byId }, [key], step) {
        // At this size a loop copies several times faster than a spread.
        const copy: typeof byId = {}
        for (const id in byId) copy[id] = byId[id]
        copy[key] = visit(byId[key], step)
        return { byId: copy }
      },
    },
  }),

  load: workload<{ rows: Row[] }, Row[]>({
    ...loading((size, step) => makeRows(size, step * size)),
    wire: {
      encode: ({ rows }) =>
        times(Math.ceil(rows.length / ROWS_PER_PIECE) || 1, (piece) =>
          rows.slice(piece * ROWS_PER_PIECE, (piece + 1) * ROWS_PER_PIECE),
        ),
      decode: (_state, pieces) => ({ rows: makeRows(0).concat(...pieces) }),
    },
  }),
}
