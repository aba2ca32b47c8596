import type { SyncSettings } from '../trials/sync.ts'
import type { UploadSettings } from '../trials/upload.ts'
import type { WorkloadName } from '../workloads/index.ts'
import { fewOperations, floorOn, noWorkerOn, sidesagaOn, yardstickOn } from './entrants.ts'
import { atMost, CLONE, FLOOR, NO_WORKER, SIDESAGA, target } from './scenario.ts'
import type { Metric, Scenario, Target } from './scenario.ts'

const SPREAD = 'spread'
const ROWS = 100_000
const FRAME_MS = 16

const clones = (metric: Metric, most: number): Target => target(metric, most, CLONE)

/** The store's own work on both threads, against one clone of the state. */
function cost(workload: WorkloadName, size: number, title: string, targets: Target[] = []): Scenario {
  const job = { workload, size, marked: true }
  const spreads = targets.some(({ against }) => against === SPREAD)
  return {
    id: workload,
    title,
    entrants: [sidesagaOn(job), yardstickOn(job, CLONE), ...(spreads ? [yardstickOn(job, SPREAD)] : [])],
    metrics: ['extra', 'pageExtra', 'workerExtra', 'latency'],
    targets,
    publish: ['extra'],
    budget: fewOperations,
  }
}

const unpublished = (scenario: Scenario): Scenario => ({ ...scenario, publish: [] })

function hundredEdits(workload: WorkloadName, title: string): Scenario {
  const job = { workload, size: ROWS }
  return {
    id: workload,
    title,
    // The page's CPU with no worker is the reducer's alone.
    entrants: [sidesagaOn(job), { ...noWorkerOn(job), yardstick: true }],
    metrics: ['workerCpu', 'cpu', 'latency'],
    targets: [target('workerCpu', 5, NO_WORKER)],
    budget: fewOperations,
  }
}

function upload(method: UploadSettings['method'], most: number): Scenario {
  const settings: UploadSettings = { method, size: ROWS }
  return {
    id: `upload-${method}`,
    title: `${method} 100,000 rows from the page`,
    entrants: [
      { name: SIDESAGA, trial: ['upload.ts', settings] },
      yardstickOn({ workload: 'load', size: ROWS }, CLONE),
    ],
    metrics: ['pageExtra', 'workerExtra', 'latency'],
    targets: [clones('pageExtra', most)],
    publish: ['pageExtra'],
  }
}

function traffic(workload: WorkloadName, title: string): Scenario {
  const settings: SyncSettings = { workload, size: 1_000_000, contender: 'sidesaga' }
  return {
    id: workload,
    title,
    entrants: [{ name: SIDESAGA, trial: ['traffic.ts', settings] }],
    metrics: ['bytes', 'latency'],
    targets: [target('bytes', 500)],
    publish: ['bytes'],
    budget: fewOperations,
    rounds: atMost(1),
  }
}

const littleNew = [clones('extra', 0.75)]
const moved = [clones('pageExtra', 1 / 20)]
const viewed = [clones('extra', 0.4), clones('pageExtra', 1 / 30)]
const entity = [target('pageExtra', 6, SPREAD), clones('workerExtra', 1 / 25)]

const versions = { workload: 'versions', size: 20_000 } as const

/** What real data, and the usual ways of changing it, cost. Rows with an array are loaded in `stores`. */
export const real: Scenario[] = [
  cost('load-dates', ROWS, 'Load 100,000 rows with three Dates each', [clones('extra', 2)]),
  cost('load-typed', 20_000, 'Load 20,000 rows with a small typed array each', [clones('extra', 3)]),
  cost('load-polygons', 0, 'Load the countries as GeoJSON'),
  cost('load-compat', 0, 'Load MDN’s API data'),

  unpublished(cost('refetch-equal', 20_000, 'Refetch 20,000 equal rows', littleNew)),
  cost('refetch-changed', 20_000, 'Refetch 20,000 rows, 1% changed', littleNew),
  unpublished(cost('refetch-polygons', 0, 'Refetch equal GeoJSON', littleNew)),
  unpublished(cost('refetch-compat', 0, 'Refetch MDN’s API data, equal', littleNew)),
  unpublished(cost('refetch-inserted', 20_000, 'Refetch 20,000 rows, 1 new on top', moved)),
  cost('refetch-reordered', 20_000, 'Refetch 20,000 rows, reordered', moved),
  cost('refetch-emoji', 0, 'Refetch the emoji, 1 new on top', moved),

  cost('view-edit', 50_000, 'Edit 1 of 50,000 rows that a view maps', viewed),
  unpublished(cost('view-prepend', 50_000, 'Prepend 1 to 50,000 rows that a view maps', viewed)),

  unpublished(cost('entity', ROWS, 'Edit 1 of 100,000 integer keys', entity)),
  unpublished(cost('entity-immer', ROWS, 'Edit 1 of 100,000 integer keys, with Immer', entity)),
  cost('entity-rtk', ROWS, 'Edit 1 of 100,000 integer keys, with RTK', entity),

  { ...unpublished(cost('all-edited', 10_000, 'Edit all of 10,000 rows')), id: 'every-row' },
  cost('tree', ROWS, 'Edit all of a 100,000-node tree', [clones('extra', 3)]),
  hundredEdits('edit-100', 'Edit 100 of 100,000 rows'),
  hundredEdits('edit-100-nested', 'Edit a nested field in 100 of 100,000 rows'),

  upload('dispatch', 1.2),
  upload('setState', 0.6),

  unpublished(traffic('text-append', 'Append a word to 1,000,000 characters')),
  traffic('text-middle', 'Edit amid 1,000,000 characters'),

  {
    id: 'versions',
    title: 'Keep 100 versions of 20,000 rows',
    // The versions themselves take memory, so the measure is a worker that holds them with no library.
    entrants: [sidesagaOn(versions), floorOn(versions)],
    metrics: ['workerHeap', 'pageHeap'],
    targets: [target('workerHeap', 1.5, FLOOR)],
    budget: { most: 1 },
    rounds: atMost(1),
  },
  {
    id: 'beside',
    title: 'Set a small object beside 1,000,000 rows',
    entrants: [sidesagaOn({ workload: 'beside', size: 1_000_000 })],
    metrics: ['worst', 'latency'],
    targets: [target('worst', FRAME_MS)],
    // A store that indexes the rows may do so only once, which a warm-up would hide.
    cold: true,
    budget: { least: 10, most: 10 },
    rounds: atMost(1),
  },
]
