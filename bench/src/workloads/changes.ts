import { load } from '../data/load.ts'
import { editOne, makeRow, makeRows, times, visit, withRows, type Row } from './rows.ts'
import { workload, type Workload } from './workload.ts'

/** A list whose rows reach the page through a `view`, which makes each of them anew at every commit. */
const viewed = (change: (rows: Row[], step: number) => Row[]): Workload<{ rows: Row[] }> => ({
  initial: withRows,
  reduce: ({ rows }, step) => ({ rows: change(rows, step) }),
  view: ({ rows }) => ({ rows: rows.map((row) => ({ ...row, name: `${row.name}, ${row.country}` })) }),
  rebuilt: ({ rows }) => rows.map((row) => [row.id, row]),
})

interface TreeNode {
  id: number
  name: string
  visits: number
  children: TreeNode[]
}

const BRANCHES = 8

function makeTree(size: number, id = 0): TreeNode {
  const childIds = times(BRANCHES, (at) => id * BRANCHES + at + 1).filter((child) => child < size)
  return { id, name: makeRow(id).name, visits: 0, children: childIds.map((child) => makeTree(size, child)) }
}

const visitAll = (node: TreeNode, visits: number): TreeNode => ({
  ...node,
  visits,
  children: node.children.map((child) => visitAll(child, visits)),
})

const writing = (write: (text: string, word: string) => string): Workload<{ text: string }> => ({
  initial: (size) => ({ text: load('cities').name.join(' ').slice(0, size) }),
  reduce: ({ text }, step) => ({ text: write(text, ` ${makeRow(step).name}`) }),
})

const VERSIONS = 100

interface Versions {
  rows: Row[]
  past: Row[][]
}

const addVersion = ({ rows, past }: Versions, step: number): Versions => ({
  rows: editOne(rows, step),
  past: [...past, rows].slice(-VERSIONS),
})

export const changeWorkloads = {
  'view-edit': viewed(editOne),
  'view-prepend': viewed((rows, step) => [makeRow(-step)].concat(rows)),

  tree: workload({
    initial: (size) => ({ root: makeTree(size) }),
    reduce: ({ root }, step) => ({ root: visitAll(root, step) }),
  }),

  'edit-100': workload({
    initial: withRows,
    reduce({ rows }, step, size) {
      const stride = size / 100
      return { rows: rows.map((row) => (row.id % stride === step % stride ? visit(row, step) : row)) }
    },
  }),

  'edit-100-nested': workload({
    initial: (size) => ({
      rows: makeRows(size).map(({ id, name, ...place }) => ({ key: `${name} ${id}`, number: id, place })),
    }),
    reduce({ rows }, step, size) {
      const stride = size / 100
      const edit = (row: (typeof rows)[0]): typeof row => ({ ...row, place: { ...row.place, visits: step } })
      return { rows: rows.map((row) => (row.number % stride === step % stride ? edit(row) : row)) }
    },
  }),

  'text-append': writing((text, word) => text + word),
  'text-middle': writing((text, word) => {
    const middle = text.length >> 1
    return text.slice(0, middle) + word + text.slice(middle + 3)
  }),

  versions: workload<Versions, number>({
    initial: (size) => ({ rows: makeRows(size), past: [] }),
    reduce: addVersion,
    pace: { trips: VERSIONS },
    wire: { encode: (_next, _previous, step) => [step], decode: (state, [step]) => addVersion(state, step) },
  }),

  beside: workload<{ rows: Row[]; popup: object | null }, never>({
    initial: (size) => ({ rows: makeRows(size), popup: null }),
    reduce: (_state, step) => ({
      popup: step % 2 ? { at: { x: step, y: 0 }, tabs: [{ title: 'Map' }] } : null,
    }),
  }),
}
