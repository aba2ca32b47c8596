import { runStore } from 'sidesaga/worker'
import { editOne, withRows } from '../workloads/rows.ts'

const { size, isMirrored }: { size: number; isMirrored: boolean } = JSON.parse(self.name)

const app = runStore(
  { edit: ({ rows }, step: number) => ({ rows: editOne(rows, step) }) },
  {
    state: withRows(size),
    view: ({ rows }) => ({ rows: isMirrored ? rows : [] }),
    queries: {
      sorted: ({ rows }, { by }: { by: 'visits' }) => rows.toSorted((a, b) => b[by] - a[by] || a.lat - b.lat),
    },
  },
)

export type App = typeof app
