import { differingRows, putRows } from '../../values/table-rows.ts'
import { tableOf, type Row, type RowKey } from '../../values/table.ts'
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
    const part = changedPart(before, after)
    if (part !== UNCHANGED) values.set(place, part)
  }
  return values
}

const UNCHANGED: unique symbol = /* @__PURE__ */ Symbol()

/** A unit with only the changed rows of its tables. Unless `isRow`, the rest of it is left out if that has not changed. */
function changedPart(before: unknown, after: unknown, isRow = false): unknown {
  const { isChanged, tables } = split(before, after, true)
  let value = isChanged || isRow ? after : ABSENT
  let hasChangedRows = false
  for (const table of tables) {
    const rows = differingRows(table.before, table.after).flatMap((row): [RowKey, Row | undefined][] => {
      const part = changedPart(row.before, row.after, true)
      return part === UNCHANGED ? [] : [[row.key, part as Row | undefined]]
    })
    hasChangedRows ||= rows.length > 0
    if (isChanged || isRow || rows.length)
      value = withTable(value, table.route, putRows(tableOf(table.after.field, []), rows), after)
  }
  return isChanged || hasChangedRows ? value : UNCHANGED
}
