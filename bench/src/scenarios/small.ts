import type { Job } from '../workloads/index.ts'
import { sidesagaOn } from './entrants.ts'
import { SIDESAGA, target, type Metric, type Scenario } from './scenario.ts'

const INCREMENT = `${SIDESAGA}-increment`

function likeIncrement(job: Job, title: string, metric: Metric, atMost: number): Scenario {
  const increments: Job = { workload: job.workload === 'field-burst' ? 'burst' : 'increment', size: 0 }
  return {
    id: job.workload,
    title,
    entrants: [sidesagaOn(job), sidesagaOn(increments, INCREMENT)],
    metrics: [metric, 'cpu'],
    targets: [target(metric, atMost, INCREMENT)],
    publish: [metric],
    // The compiler needs this long to optimize both threads.
    budget: { ms: 400 },
  }
}

/** An ordinary edit costs the objects on its path, whatever else the state holds. So each is held against an increment. */
export const small: Scenario[] = [
  likeIncrement(
    { workload: 'field-burst', size: 1000 },
    '10,000 edits of a nested field, beside 1,000 rows',
    'workerCpu',
    2,
  ),
  likeIncrement({ workload: 'field', size: 1000 }, 'Edit a nested field, beside 1,000 rows', 'latency', 1.3),
  {
    ...likeIncrement({ workload: 'field', size: 100_000 }, 'The same, beside 100,000 rows', 'latency', 1.3),
    id: 'field-beside-many',
  },
  likeIncrement(
    { workload: 'leaf', size: 1_000_000 },
    'Edit 1 of 1,000,000 rows in a tree of arrays',
    'latency',
    2.5,
  ),
]
