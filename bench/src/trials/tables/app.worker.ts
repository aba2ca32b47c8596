import { indexedDb, saved } from 'sidesaga/persist'
import { listRows, table, updateRow, type Table } from 'sidesaga/table'
import { undoHistory } from 'sidesaga/undo'
import { derivedGroups, derivedList, put, runStore } from 'sidesaga/worker'
import { byVisits, isNorthern, LENGTH } from '../live/job.ts'
import { counts, countsOf, rowsOf, type AppSettings } from './app-job.ts'
import type { UuidRow } from './rows.ts'

const { shape, size, hasAll }: AppSettings = JSON.parse(self.name)
const northern = derivedList({ where: isNorthern, orderBy: byVisits })
const byCountry = derivedGroups({ by: (row: UuidRow) => row.country, where: counts })

/** The ways in which the two shapes of rows differ. */
interface Shape<Rows> {
  of(rows: UuidRow[]): Rows
  edited(rows: Rows, id: string, visits: number): Rows
  counted(rows: Rows): Record<string, number>
}

const asTable: Shape<Table<UuidRow>> = {
  of: (rows) => table('id', rows),
  edited: (rows, id, visits) => updateRow(rows, id, { visits }),
  counted: (rows) =>
    Object.fromEntries(listRows(byCountry(rows)).map((group) => [group.key, group.rows.size])),
}
const asObject: Shape<Record<string, UuidRow>> = {
  of: (rows) => Object.fromEntries(rows.map((row) => [row.id, row])),
  edited: (rows, id, visits) => ({ ...rows, [id]: { ...rows[id], visits } }),
  counted: (rows) => countsOf(Object.values(rows)),
}
const chosen: Shape<Table<UuidRow> | Record<string, UuidRow>> = shape === 'table' ? asTable : asObject

const app = runStore(
  {
    *fill() {
      yield* put({ rows: chosen.of(rowsOf(size)) })
      if (hasAll) yield* saved()
    },
    *edit({ rows }, id: string, visits: number) {
      yield* put({ rows: chosen.edited(rows, id, visits) })
      if (hasAll) yield* saved()
    },
  },
  {
    state: { rows: chosen.of([]) },
    view: () => ({}),
    history: undoHistory({ keys: ['rows'], actions: ['edit'], limit: hasAll ? 200 : Infinity }),
    persist: hasAll ? indexedDb({ name: 'rows', version: 1, follow: true }) : undefined,
    queries: {
      window: ({ rows }) => northern.window(rows, 0, LENGTH).rows,
      counts: ({ rows }) => chosen.counted(rows),
    },
  },
)

export type App = typeof app
