export interface Row {
  id: number
  name: string
  city: string
  country: string
  score: number
  visits: number
  starred: boolean
}

const countries = ['BR', 'CA', 'DE', 'EG', 'IN', 'JP', 'NG', 'US']

/** A repeatable pseudo-random 32-bit number for each `seed`. */
export function scatter(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15) ^ 0x5bd1e995, 0x2c1b3c6d)
  const remixed = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39)
  return (remixed ^ (remixed >>> 15)) >>> 0
}

/** The index that `step` touches in a list of `length`. */
export const pick = (step: number, length: number): number => scatter(step) % length

export const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index))

/** A row depends on its id alone, so the page can tell what the worker must have sent. */
export const makeRow = (id: number): Row => ({
  id,
  name: scatter(id * 3).toString(36),
  city: scatter(id * 3 + 1).toString(36),
  country: countries[pick(id, countries.length)],
  score: scatter(id * 3 + 2) / 1000,
  visits: 0,
  starred: id % 7 === 0,
})

export const makeRows = (length: number, firstId = 0): Row[] =>
  times(length, (index) => makeRow(firstId + index))

export const withRows = (size: number): { rows: Row[] } => ({ rows: makeRows(size) })

export const visit = (row: Row, visits: number): Row => ({ ...row, visits })

/** What `toSpliced` gives. That method takes milliseconds on a cloned array, which would flatter us beside the floor. */
export function spliced<Item>(items: Item[], start: number, remove: number, ...insert: Item[]): Item[] {
  if (insert.length > remove) return items.slice(0, start).concat(insert, items.slice(start + remove))
  const copy = items.slice()
  copy.splice(start, remove, ...insert)
  return copy
}

/** A copy of `rows` in which the row that `step` picks is edited. */
export function editOne(rows: Row[], step: number): Row[] {
  const index = pick(step, rows.length)
  return spliced(rows, index, 1, visit(rows[index], step))
}
