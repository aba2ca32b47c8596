import { fetchAgain, keep } from '../data/load.ts'
import { makeRow, makeRows, scatter, times, visit, type Row } from './rows.ts'
import type { Workload } from './workload.ts'

/** Replaces a list by a server's answer, in which every object is new. `keyOf` is for the check alone. */
const refetching = <Item>(
  fetch: (size: number, step: number) => Item[],
  keyOf: (item: Item, index: number) => unknown,
): Workload<{ rows: Item[] }> => ({
  initial: (size) => ({ rows: fetch(size, 0) }),
  reduce: (_state, step, size) => ({ rows: fetch(size, step) }),
  rebuilt: ({ rows }) => [['rows', rows], ...rows.map((row, at): [unknown, Item] => [keyOf(row, at), row])],
})

function refetchingRows(change: (rows: Row[], step: number) => Row[]): Workload<{ rows: Row[] }> {
  const textOf = (size: number): string => keep(`${size} rows as text`, () => JSON.stringify(makeRows(size)))
  return refetching(
    (size, step) => change(JSON.parse(textOf(size)), step),
    ({ id }) => id,
  )
}

function shuffle(rows: Row[], seed: number): Row[] {
  for (let at = rows.length - 1; at > 0; at--) {
    const other = scatter(seed * rows.length + at) % (at + 1)
    const row = rows[at]
    rows[at] = rows[other]
    rows[other] = row
  }
  return rows
}

/** The emoji that the list has yet to gain. It gains one at each step, and then starts again. */
const HELD_BACK = 200

export const refetchWorkloads = {
  'refetch-equal': refetchingRows((rows) => rows),
  'refetch-changed': refetchingRows((rows, step) =>
    rows.map((row) => (row.id % 100 ? row : visit(row, step))),
  ),
  'refetch-inserted': refetchingRows((rows, step) => times(step, (at) => makeRow(at - step)).concat(rows)),
  'refetch-reordered': refetchingRows(shuffle),
  'refetch-polygons': refetching(
    () => fetchAgain('countries').features,
    (_country, index) => index,
  ),
  'refetch-compat': refetching(
    () => [fetchAgain('compat')],
    (_apis, index) => index,
  ),
  'refetch-emoji': refetching(
    (_size, step) => fetchAgain('emoji').slice(HELD_BACK - (step % HELD_BACK)),
    ({ hexcode }) => hexcode,
  ),
}
