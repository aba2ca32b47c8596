import { differingRows, putRows } from '../../values/table-rows.ts'
import { tableOf } from '../../values/table.ts'
import { isStoredEqual } from '../format/labels.ts'
import { ABSENT, type Values } from '../format/places.ts'
import { CONFLICT, merge } from './merge.ts'
import type { Changes, Commit } from './pending.ts'
import { split, withTable } from './split.ts'

/** The values that these commits leave in the places that they change. Each table has only the rows that they set. */
export function unsavedValues(commits: readonly Commit[]): Values {
  const totals: Changes = new Map()
  for (const { changes } of commits) {
    for (const [place, change] of changes) {
      const total = totals.get(place) ?? { before: change.before, after: change.before }
      // Commits that are stored may lie between these, and their rows are left out.
      const after = merge(change.before, change.after, total.after)
      totals.set(place, { before: total.before, after: after === CONFLICT ? change.after : after })
    }
  }

  const values: Values = new Map()
  for (const [place, { before, after }] of totals) {
    const { isChanged, tables } = split(before, after, true)
    let value = isChanged ? after : ABSENT
    for (const table of tables) {
      const rows = differingRows(table.before, table.after).filter(
        (row) => !isStoredEqual(row.before, row.after),
      )
      const changed = putRows(
        tableOf(table.after.field, []),
        rows.map((row) => [row.key, row.after]),
      )
      if (isChanged || rows.length) value = withTable(value, table.route, changed, after)
    }
    if (isChanged || value !== ABSENT) values.set(place, value)
  }
  return values
}
