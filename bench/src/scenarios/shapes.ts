import type { WorkloadName } from '../workloads/index.ts'
import { fewOperations, floorOn, sidesagaOn } from './entrants.ts'
import { target, type Scenario } from './scenario.ts'

const WHOLE_STATE = 'whole-state'
const LITTLE_CHANGED = 1 / 5
const ALL_CHANGED = 1.2

function shape(workload: WorkloadName, title: string, atMost: number): Scenario {
  const job = { workload, size: 100_000 }
  return {
    id: workload,
    title,
    entrants: [sidesagaOn(job), floorOn(job, WHOLE_STATE)],
    metrics: ['cpu', 'latency'],
    targets: [target('cpu', atMost, WHOLE_STATE)],
    budget: fewOperations,
  }
}

/** The page's cost for other kinds of change, against that of being posted the whole state. */
export const shapes: Scenario[] = [
  shape('nested', 'Edit 1 row in 100 lists of 1,000', LITTLE_CHANGED),
  shape('map', 'Edit 1 entry of a 100,000-entry Map', LITTLE_CHANGED),
  shape('drag', 'Drag 1 of 100,000 rows', LITTLE_CHANGED),
  shape('log', 'Slide a 100,000-row log by 10', LITTLE_CHANGED),
  shape('refetch', 'Refetch 100,000 equal rows', LITTLE_CHANGED),
  shape('primitives', 'Insert 1 among 100,000 strings', LITTLE_CHANGED),
  shape('all-edited', 'Edit all of 100,000 rows', ALL_CHANGED),
  shape('all-replaced', 'Replace all of 100,000 rows', ALL_CHANGED),
  shape('all-numbers', 'Change all of 100,000 numbers', ALL_CHANGED),
]
