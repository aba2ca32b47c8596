import { runStore } from 'sidesaga/worker'
import { withRows } from '../workloads/rows.ts'

const { size }: { size: number } = JSON.parse(self.name)

const app = runStore(
  {},
  {
    state: withRows(size),
    view: ({ rows }) => ({ total: rows.length }),
    queries: { window: ({ rows }, start: number, length: number) => rows.slice(start, start + length) },
  },
)

export type App = typeof app
