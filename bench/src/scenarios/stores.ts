import { modelOf, type Job, type WorkloadName } from '../workloads/index.ts'
import { fewOperations, floorOn, noWorkerOn, peerOn, sidesagaOn } from './entrants.ts'
import { SUBSCRIBED, subscribedOn } from './entrants.ts'
import { BEST_PEER, COACTION, FLOOR, target } from './scenario.ts'
import type { Entrant, Scenario, Target } from './scenario.ts'

const ROWS = 100_000

const entrantsOn = (job: Job, targets: Target[]): Entrant[] => [
  sidesagaOn(job),
  ...(targets.some(({ of }) => of === SUBSCRIBED) ? [subscribedOn(job)] : []),
  peerOn(job, 'worker-store', 'workerStore'),
  peerOn(job, 'stockroom', 'stockroom'),
  peerOn(job, COACTION, 'coactionReplace', 'replace'),
  ...(modelOf(job).mutate ? [peerOn(job, COACTION, 'coactionDraft', 'draft')] : []),
  peerOn(job, 'comlink-redux', 'comlink'),
  floorOn(job),
  noWorkerOn(job),
]

const compare = (workload: WorkloadName, size: number, title: string, targets: Target[]): Scenario => ({
  id: workload,
  title,
  entrants: entrantsOn({ workload, size }, targets),
  metrics: [...new Set(['cpu', 'latency', ...targets.map(({ metric }) => metric)] as const)],
  targets,
  publish: targets.some(({ metric }) => metric === 'longestTask')
    ? ['longestTask', 'latency']
    : ['cpu', 'latency'],
})

const flood = (workload: WorkloadName, title: string, cpu: number, latency: number): Scenario => ({
  ...compare(workload, 0, title, [
    target('cpu', cpu, BEST_PEER),
    target('cpu', 1, BEST_PEER, SUBSCRIBED),
    target('latency', latency, 'stockroom'),
  ]),
  // The compiler needs several floods to optimize both threads. The suite `cold` has the first ones.
  budget: { ms: 400 },
})

const overWorkerStore = target('cpu', 1 / 20, 'worker-store')
const spliceTargets = [target('cpu', 1 / 100, BEST_PEER), target('latency', 1 / 50, BEST_PEER)]

export const stores: Scenario[] = [
  compare('increment', 0, 'One increment, round trip', [target('latency', 1.3, FLOOR)]),
  flood('burst', '10,000 dispatches in one loop', 1 / 3, 1.2),
  flood('puts', '20,000 puts in one saga', 1 / 10, 1),
  compare('edit', ROWS, 'Edit 1 of 100,000 rows', [
    target('cpu', 1.5, FLOOR),
    target('latency', 1.5, COACTION),
    overWorkerStore,
  ]),
  {
    ...compare('prepend', ROWS, 'Prepend 1 to 100,000 rows', [...spliceTargets, overWorkerStore]),
    budget: fewOperations,
  },
  { ...compare('remove', ROWS, 'Remove 1 of 100,000 rows', spliceTargets), budget: fewOperations },
  compare('sort', ROWS, 'Sort 100,000 rows', [
    target('cpu', 1 / 30, BEST_PEER),
    target('latency', 1.5, FLOOR),
    overWorkerStore,
  ]),
  compare('filter', ROWS, 'Filter half of 100,000 into another key', [
    target('cpu', 1 / 40, BEST_PEER),
    target('latency', 1 / 5, BEST_PEER),
  ]),
  compare('entry', 50_000, 'Edit 1 of 50,000 string keys', [
    target('cpu', 1.3, FLOOR),
    target('latency', 1.5, FLOOR),
  ]),
  compare('load', ROWS, 'Load 100,000 new rows', [
    target('longestTask', 0.15, BEST_PEER),
    target('latency', 0.8, 'worker-store'),
  ]),
]
