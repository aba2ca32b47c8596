import { removeRow, replaceRows, setRow, table, updateRow } from 'sidesaga/table'
import { runStore } from 'sidesaga/worker'
import { ownCode } from '../../marks.ts'
import { refetchedVisits, uuidRows, type UuidRow } from './rows.ts'

const { size }: { size: number } = JSON.parse(self.name)
const empty = { count: 0, rows: table<UuidRow>('id'), array: [] as UuidRow[] }
let text: string | undefined
let fetched: UuidRow[] = []

/** The rows as a server's answer gives them, in which every object and key is new. */
function fetchRows(step: number): UuidRow[] {
  const rows: UuidRow[] = JSON.parse((text ??= JSON.stringify(uuidRows(size))))
  for (const [index, row] of rows.entries()) row.visits = refetchedVisits(index, step)
  return rows
}

const app = runStore(
  {
    increment: ({ count }) => ({ count: count + 1 }),
    fill: () => ({ rows: table('id', uuidRows(size)) }),
    edit: ({ rows }, id: string, visits: number) => ({ rows: updateRow(rows, id, { visits }) }),
    add: ({ rows }, row: UuidRow) => ({ rows: setRow(rows, row) }),
    remove: ({ rows }, id: string) => ({ rows: removeRow(rows, id) }),
    refetch: ({ rows }, step: number) => ({
      rows: replaceRows(
        rows,
        ownCode(() => fetchRows(step)),
      ),
    }),
    prepareLoad() {
      fetched = fetchRows(0)
      return empty
    },
    loadTable: () => ({ rows: table('id', fetched) }),
    loadArray: () => ({ array: fetched }),
  },
  { state: empty },
)

export type App = typeof app
