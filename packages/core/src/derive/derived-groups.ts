import { checkTable, show } from '../table/checks.ts'
import { putRows, type RowDifference } from '../values/table-rows.ts'
import type { Table } from '../values/table-types.ts'
import {
  findRow,
  isRowKey,
  tableOf,
  type Row as RowData,
  type RowKey,
  type TableData,
} from '../values/table.ts'
import { Cache, canRemember } from './cache.ts'
import { deriveAnew, followTable, type FromTable, type Update } from './follow-table.ts'
import { faultIn } from './rules.ts'

interface GroupRules {
  by: (row: RowData) => unknown
  where?: (row: RowData) => unknown
}

/**
 * Gives `(table) => groups`: a table with a row `{ key, rows }` for each key that `by` gives to some row. After an edit,
 * `by` and `where` run only for the rows that changed, and the other groups stay the same objects.
 *
 * @example derivedGroups({ by: (mail: Mail) => mail.labels, where: (mail) => mail.unread })
 */
export function derivedGroups<Row, Key extends RowKey>(rules: {
  by: (row: Row) => Key | readonly Key[]
  where?: (row: Row) => unknown
}): <Given extends Row, Field extends string>(
  table: Table<Given, Field>,
) => Table<{ key: Key; rows: Table<Given, Field> }, 'key'>
export function derivedGroups(rules: GroupRules): unknown {
  const fault = faultIn(rules, ['by', 'where']) ?? (rules.by === undefined ? 'by' : undefined)
  if (fault) {
    throw new TypeError(
      `derivedGroups takes { by, where }, each a function. Only where may be left out. Check ${fault}.`,
    )
  }
  const cache = new Cache<FromTable<TableData>>()
  const update: Update<TableData> = (groups, changes, { field }) =>
    regroup(groups ?? tableOf('key', []), changes, field, rules)

  return (given: unknown) => {
    const table = checkTable(given, 'A derivedGroups')
    return canRemember(table) ? followTable(cache, table, [], update) : deriveAnew(table, update)
  }
}

function regroup(groups: TableData, changes: RowDifference[], field: string, rules: GroupRules): TableData {
  const putsByGroup = new Map<RowKey, [RowKey, RowData | undefined][]>()
  function putInGroupsOf(member: RowData, key: RowKey, row: RowData | undefined): void {
    for (const group of groupsOf(member, key, rules)) {
      const puts = putsByGroup.get(group)
      if (puts) puts.push([key, row])
      else putsByGroup.set(group, [[key, row]])
    }
  }
  for (const { key, before, after } of changes) {
    if (before) putInGroupsOf(before, key, undefined)
    if (after) putInGroupsOf(after, key, after)
  }

  return putRows(
    groups,
    Array.from(putsByGroup, ([key, puts]) => {
      const rows = putRows((findRow(groups, key)?.rows as TableData | undefined) ?? tableOf(field, []), puts)
      return [key, rows.size ? { key, rows } : undefined]
    }),
  )
}

function groupsOf(row: RowData, key: RowKey, { by, where }: GroupRules): RowKey[] {
  if (where && !where(row)) return []
  const given = by(row)
  const groups: unknown[] = Array.isArray(given) ? given : [given]
  const wrong = groups.findIndex((group) => !isRowKey(group))
  if (wrong < 0) return groups as RowKey[]
  throw new TypeError(
    `The by of a derivedGroups gave ${show(groups[wrong])} for row ${show(key)}. Give a string, a finite number or an array of them, which is empty for a row in no group.`,
  )
}
