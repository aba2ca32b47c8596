import { isDraft } from '../table/drafts.ts'
import { differingRows, type RowDifference } from '../values/table-rows.ts'
import { findRow, tableOf, type TableData } from '../values/table.ts'
import { itemsOf } from '../values/tree-ranges.ts'
import type { Cache, Cached } from './cache.ts'

/** What was derived from a table. */
export interface FromTable<Result> {
  source: TableData
  result: Result
}

/** Gives the result for a table from that for an earlier one. Without that, the earlier table was empty. */
export type Update<Result> = (old: Result | undefined, changes: RowDifference[], table: TableData) => Result

/** So many rows of a table are looked for in each of the others, to tell which it stems from. */
const SAMPLES = 8
/** A table that has lost more than this share of another's keys may be a part of that, which is then still of use. */
const MOST_REMOVED = 1 / 8

export const deriveAnew = <Result>(table: TableData, update: Update<Result>): Result =>
  update(undefined, differingRows(tableOf(table.field, []), table), table)

/** The result for a table: the remembered one, or an update of that for the most similar table. */
export function followTable<Result>(
  cache: Cache<FromTable<Result>>,
  table: TableData,
  args: unknown[],
  update: Update<Result>,
): Result {
  const alike = cache.find(args).filter(({ value }) => value.source.field === table.field)
  const known = alike.find(({ value }) => value.source === table)
  if (known) return cache.use(known).result

  const base = alike.length > 1 ? closest(alike, table) : alike.at(0)
  const old = base?.value.source ?? tableOf(table.field, [])
  const changes = differingRows(old, table)
  const result = update(base?.value.result, changes, table)
  if (changes.some(({ after }) => after && isDraft(after))) return result

  const removed = changes.filter(({ after }) => !after).length
  cache.add(args, { source: table, result }, removed <= old.size * MOST_REMOVED ? base : undefined)
  return result
}

function closest<Result>(alike: Cached<FromTable<Result>>[], table: TableData): Cached<FromTable<Result>> {
  const count = Math.min(SAMPLES, table.size)
  const samples = Array.from({ length: count }, (_, at) => {
    const position = Math.floor(((at + 0.5) * table.size) / count)
    return itemsOf(table.root, position, position + 1)[0]
  })
  /** About how many rows only one of the two tables has. */
  const distances = alike.map(({ value: { source } }) => {
    const found = samples.filter((row) => findRow(source, row[table.field]) === row).length
    const shared = found && Math.min(source.size, (table.size * found) / count)
    return table.size + source.size - 2 * shared
  })
  const least = Math.min(...distances)
  // The estimate is rough, so of those that come near the least, the most recently used wins.
  return alike[distances.findIndex((distance) => distance <= 2 * least)]
}
