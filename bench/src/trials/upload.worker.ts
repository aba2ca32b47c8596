import { runStore } from 'sidesaga/worker'
import { withRows, type Row } from '../workloads/rows.ts'

const app = runStore(
  { replace: (_state, rows: Row[]) => ({ rows }) },
  { state: withRows(0), queries: { asText: ({ rows }) => JSON.stringify(rows) } },
)

export type App = typeof app
