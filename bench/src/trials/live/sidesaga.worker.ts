import { derivedList, runStore } from 'sidesaga/worker'
import { spliced, visit, type Row } from '../../workloads/rows.ts'
import { byVisits, isNorthern, LENGTH, visitedRows, windowOf } from './job.ts'

const { size }: { size: number } = JSON.parse(self.name)
const prepared = visitedRows(size)
const northern = derivedList({ where: isNorthern, orderBy: byVisits })

const app = runStore(
  {
    load: () => ({ rows: prepared.splice(0) }),
    edit: ({ rows }, id: number, visits: number) => ({ rows: spliced(rows, id, 1, visit(rows[id], visits)) }),
  },
  {
    state: { rows: [] as Row[] },
    view: () => ({}),
    queries: {
      derived: ({ rows }) => northern(rows).slice(0, LENGTH),
      plain: ({ rows }) => windowOf(rows),
    },
  },
)

export type App = typeof app
