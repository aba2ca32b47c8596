import { makeRows, pick, scatter, times, visit, type Row } from './rows.ts'
import { workload, type Workload } from './workload.ts'

interface Form {
  rows: Row[]
  form: { author: { name: string; mail: string }; isSent: boolean }
}

/** Edits a nested field of a form, which lies beside rows that never change. */
const typing = (pace?: Workload['pace']): Workload<Form> => ({
  initial: (size) => ({ rows: makeRows(size), form: { author: { name: '', mail: '' }, isSent: false } }),
  reduce: ({ form }, step) => ({ form: { ...form, author: { ...form.author, name: `name ${step}` } } }),
  pace,
})

type Tree = Row | Tree[]

const WIDTH = 64

const treeOf = (nodes: Tree[]): Tree[] =>
  nodes.length <= WIDTH
    ? nodes
    : treeOf(times(Math.ceil(nodes.length / WIDTH), (at) => nodes.slice(at * WIDTH, (at + 1) * WIDTH)))

function editLeaf(tree: Tree, seed: number, visits: number): Tree {
  if (!Array.isArray(tree)) return visit(tree, visits)
  const at = pick(seed, tree.length)
  return tree.with(at, editLeaf(tree[at], scatter(seed), visits))
}

/** Edits that touch a few objects of a big state. */
export const smallWorkloads = {
  field: typing(),
  'field-burst': typing({ dispatches: 10_000 }),
  leaf: workload<{ tree: Tree }, never>({
    initial: (size) => ({ tree: treeOf(makeRows(size)) }),
    reduce: ({ tree }, step) => ({ tree: editLeaf(tree, step, step) }),
  }),
}
