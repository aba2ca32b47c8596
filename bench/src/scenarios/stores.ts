import type { ContenderName } from '../contenders/index.ts'
import { modelOf, type Job, type WorkloadName } from '../workloads/index.ts'
import { BEST_PEER, FLOOR, SIDESAGA, target, type Entrant, type Scenario, type Target } from './scenario.ts'

const SUBSCRIBED = 'sidesaga-subscribe'
const ROWS = 100_000

export const sidesagaOn = (job: Job, name = SIDESAGA): Entrant => ({
  name,
  trial: ['sync', { ...job, contender: 'sidesaga', promises: ['identity'] }],
})

export const floorOn = (job: Job, name = FLOOR): Entrant => ({
  name,
  trial: ['sync', { ...job, contender: 'floor' }],
})

function entrantsOn(job: Job, targets: Target[]): Entrant[] {
  const peer = (name: string, contender: ContenderName, idiom?: string): Entrant => ({
    name,
    idiom,
    peer: true,
    trial: ['sync', { ...job, contender }],
  })
  const subscribed: Entrant = {
    name: SUBSCRIBED,
    trial: ['sync', { ...job, contender: 'sidesagaSubscribe', promises: ['every commit'] }],
  }
  return [
    sidesagaOn(job),
    ...(targets.some(({ of }) => of === SUBSCRIBED) ? [subscribed] : []),
    peer('worker-store', 'workerStore'),
    peer('stockroom', 'stockroom'),
    peer('coaction', 'coactionReplace', 'replace'),
    ...(modelOf(job).mutate ? [peer('coaction', 'coactionDraft', 'draft')] : []),
    peer('comlink-redux', 'comlink'),
    floorOn(job),
  ]
}

const compare = (workload: WorkloadName, size: number, title: string, targets: Target[]): Scenario => ({
  id: workload,
  title,
  entrants: entrantsOn({ workload, size }, targets),
  metrics: [...new Set(['cpu', 'latency', ...targets.map(({ metric }) => metric)] as const)],
  targets,
})

const whileSubscribed = target('cpu', 1, BEST_PEER, SUBSCRIBED)
const overWorkerStore = target('cpu', 1 / 20, 'worker-store')
const spliceTargets = [target('cpu', 1 / 100, BEST_PEER), target('latency', 1 / 50, BEST_PEER)]

/** Keeps a list that grows or shrinks close to its nominal length, however fast the contender. */
export const fewOperations = { most: 200 }

export const stores: Scenario[] = [
  compare('increment', 0, 'One increment, round trip', [target('latency', 1.3, FLOOR)]),
  compare('burst', 0, '10,000 dispatches in one loop', [target('cpu', 1 / 3, BEST_PEER), whileSubscribed]),
  compare('puts', 0, '20,000 puts in one saga', [target('cpu', 1 / 10, BEST_PEER), whileSubscribed]),
  compare('edit', ROWS, 'Edit 1 of 100,000 rows', [
    target('cpu', 1.5, FLOOR),
    target('latency', 1.3, BEST_PEER),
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
  compare('entry', 50_000, 'Edit 1 entry of a 50,000-key object', [
    target('cpu', 1.3, FLOOR),
    target('latency', 1.5, FLOOR),
  ]),
  compare('load', ROWS, 'Load 100,000 new rows', [
    target('longestTask', 0.15, BEST_PEER),
    target('latency', 0.8, BEST_PEER),
  ]),
]
