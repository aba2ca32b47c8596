import { times } from '../workloads/rows.ts'
import type { Draw, Entry, MakeItem } from './shapes.ts'

type Change = (entries: Entry[], make: MakeItem, draw: Draw) => Entry[]

export const entriesFrom = (first: number, count: number, make: MakeItem): Entry[] =>
  times(count, (at) => [first + at, make(first + at, 0)])

const editEvery =
  (stride: number): Change =>
  (entries, make) =>
    entries.map(([n, item]) => [n, n % stride ? item : make(n, 1)])

const refetch: Change = (entries, make) => entries.map(([n]) => [n, make(n, 0)])

const prepend: Change = (entries, make) => [...entriesFrom(entries.length, 1, make), ...entries]

const shuffle: Change = (entries, _make, draw) =>
  entries
    .map((entry) => ({ entry, rank: draw(2 ** 30) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ entry }) => entry)

const inTurn =
  (first: Change, second: Change): Change =>
  (entries, make, draw) =>
    second(first(entries, make, draw), make, draw)

export const changes: Record<string, Change> = {
  'edit one': editEvery(Infinity),
  'edit 1%': editEvery(100),
  'edit all': editEvery(1),
  prepend,
  shuffle,
  filter: (entries, _make, draw) => entries.filter(() => draw(2)),
  'add as many': (entries, make) => [...entries, ...entriesFrom(entries.length, entries.length, make)],
  'replace all': (entries, make) => entriesFrom(entries.length, entries.length, make),
  refetch,
  'refetch, 1 new on top': inTurn(refetch, prepend),
  'refetch, shuffled': inTurn(refetch, shuffle),
  'edit all, shuffled': inTurn(editEvery(1), shuffle),
}
