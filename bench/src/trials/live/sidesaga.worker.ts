import { table, updateRow } from 'sidesaga/table'
import { derivedList, runStore } from 'sidesaga/worker'
import { spliced } from '../../workloads/rows.ts'
import { byVisits, isNorthern, LENGTH, visitedRows, windowOf, type LiveRow } from './job.ts'

const prepared = visitedRows(JSON.parse(self.name))
const northern = derivedList({ where: isNorthern, orderBy: byVisits })

const app = runStore(
  {
    loadArray: () => ({ rows: prepared.splice(0) }),
    editArray: ({ rows }, id: LiveRow['id'], visits: number) => ({
      rows: spliced(rows, +id, 1, { ...rows[+id], visits }),
    }),
    loadTable: () => ({ byId: table('id', prepared.splice(0)) }),
    editTable: ({ byId }, id: LiveRow['id'], visits: number) => ({ byId: updateRow(byId, id, { visits }) }),
  },
  {
    state: { rows: [] as LiveRow[], byId: table<LiveRow>('id') },
    view: () => ({}),
    queries: {
      derived: ({ rows }) => northern(rows).slice(0, LENGTH),
      plain: ({ rows }) => windowOf(rows),
      table: ({ byId }) => northern.window(byId, 0, LENGTH).rows,
    },
  },
)

export type App = typeof app
