import type { WorkloadName } from '../workloads/index.ts'
import { fewOperations, sidesagaOn } from './entrants.ts'
import { atMost, count, target, type Entrant, type Metric, type Scenario } from './scenario.ts'

const BIG = 1_000_000

const rows = (size: number): string => `${count(size)} rows`

function growth(workload: WorkloadName, title: string): Scenario {
  const small = BIG / 10
  const metrics: Metric[] = ['cpu', 'latency', 'pageHeap', 'workerHeap']
  return {
    id: `scale-${workload}`,
    title,
    entrants: [BIG, small].map((size) => sidesagaOn({ workload, size }, rows(size))),
    metrics,
    targets: metrics.map((metric) => target(metric, 15, rows(small), rows(BIG))),
    budget: { ...fewOperations, ms: 1000 },
    rounds: atMost(1),
  }
}

const windowOn = (size: number): Entrant => ({ name: rows(size), trial: ['window.ts', { size }] })

export const scale: Scenario[] = [
  { ...growth('edit', 'Edit 1 of 1,000,000 rows'), publish: ['cpu'] },
  growth('prepend', 'Prepend 1 to 1,000,000 rows'),
  growth('filter', 'Filter half of 1,000,000 into another key'),
  growth('load', 'Load 1,000,000 new rows'),
  {
    id: 'window',
    title: 'Move a window of 50 over 1,000,000 rows',
    entrants: [windowOn(BIG), windowOn(10_000)],
    metrics: ['cpu', 'latency', 'pageHeap'],
    publish: ['cpu'],
    targets: (['cpu', 'pageHeap'] as const).map((metric) => target(metric, 1.5, rows(10_000), rows(BIG))),
  },
]
