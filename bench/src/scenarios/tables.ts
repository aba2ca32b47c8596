import type { LiveWindowSettings } from '../trials/live-window.ts'
import type { TableEditSettings } from '../trials/table-edit.ts'
import type { TableWholeSettings } from '../trials/table-whole.ts'
import type { AppSettings } from '../trials/tables/app-job.ts'
import { atMost, CLONE, count, SIDESAGA, target, type Entrant, type Scenario } from './scenario.ts'

const ROWS = 100_000
const FEW = 10_000
const MANY = 1_000_000

const INCREMENT = 'increment'
const RTK = 'rtk-entity-adapter'
const ZUSTAND = 'zustand'
const TANSTACK = '@tanstack/db'
const ARRAY = 'array'
const OBJECT = 'object by id'

/** Long enough for the engine to have optimised both threads, and for each entrant alike. */
const STEADY = { ms: 500 }

const whole = (name: string, job: TableWholeSettings['job']): Entrant => ({
  name,
  trial: ['table-whole.ts', { job, size: ROWS } satisfies TableWholeSettings],
})

/** Holds the latency at a million rows against that at ten thousand. */
function growth(id: string, title: string, trialFor: (size: number) => Entrant['trial']): Scenario {
  const nameOf = (size: number): string => `${count(size)} rows`
  return {
    id: `${id}-million`,
    title,
    entrants: [MANY, FEW].map((size) => ({ name: nameOf(size), trial: trialFor(size) })),
    metrics: ['latency'],
    targets: [target('latency', 2, nameOf(FEW), nameOf(MANY))],
    budget: { ms: 1000 },
    rounds: atMost(1),
  }
}

function oneRow(operation: TableEditSettings['operation'], verb: string): Scenario[] {
  const trial = (keeper: TableEditSettings['keeper'], size = ROWS): Entrant['trial'] => [
    'table-edit.ts',
    { keeper, size, operation } satisfies TableEditSettings,
  ]
  const isEdit = operation === 'edit'
  const id = `table-${operation}`
  return [
    {
      id,
      title: `${verb} 1 of 100,000 mirrored rows of a table`,
      entrants: [
        { name: SIDESAGA, trial: trial('sidesaga') },
        whole(INCREMENT, 'increment'),
        { name: RTK, peer: true, trial: trial('rtk') },
        { name: ZUSTAND, idiom: 'object', peer: true, trial: trial('zustandObject') },
        { name: ZUSTAND, idiom: 'Map', peer: true, trial: trial('zustandMap') },
      ],
      // The page's CPU would include the untimed work that takes back an addition or a removal.
      metrics: isEdit ? ['latency', 'cpu'] : ['latency'],
      targets: [target('latency', 2.5, INCREMENT), target('latency', 1 / 100, RTK)],
      publish: isEdit ? ['latency', 'cpu'] : ['latency'],
      budget: STEADY,
    },
    {
      ...growth(id, `${verb} 1 of 1,000,000 mirrored rows of a table`, (size) => trial('sidesaga', size)),
      publish: isEdit ? ['latency'] : [],
    },
  ]
}

const windowed = (engine: LiveWindowSettings['engine'], size = ROWS): Entrant['trial'] => [
  'live-window.ts',
  { engine, size, operation: 'edit', hasUuids: true } satisfies LiveWindowSettings,
]

const app = (name: string, settings: AppSettings): Entrant => ({
  name,
  onDisk: settings.hasAll,
  trial: ['table-app.ts', settings],
})

/** What tables cost, on real rows with UUID keys. */
export const tables: Scenario[] = [
  ...oneRow('edit', 'Edit'),
  ...oneRow('add', 'Add'),
  ...oneRow('remove', 'Remove'),
  {
    id: 'table-window',
    title: 'Edit 1 of a table’s 100,000 rows under a live, sorted window',
    entrants: [
      { name: SIDESAGA, trial: windowed('table') },
      { name: TANSTACK, idiom: 'sync writes', peer: true, trial: windowed('tanstackSynced') },
      { name: TANSTACK, idiom: 'local collection', peer: true, trial: windowed('tanstackLocal') },
    ],
    metrics: ['latency', 'cpu'],
    targets: [target('latency', 2, TANSTACK), target('cpu', 0.6, TANSTACK)],
    publish: ['latency', 'cpu'],
    budget: STEADY,
  },
  {
    ...growth('table-window', 'Edit 1 of a table’s 1,000,000 rows under a live, sorted window', (size) =>
      windowed('table', size),
    ),
    publish: ['latency'],
  },
  {
    id: 'table-app',
    title: 'Edit 1 of 100,000 rows with storage, undo, a window and counts',
    entrants: [
      app(SIDESAGA, { shape: 'table', size: ROWS, hasAll: true }),
      app(OBJECT, { shape: 'object', size: ROWS, hasAll: true }),
    ],
    metrics: ['workerCpu', 'latency'],
    targets: [target('workerCpu', 1 / 50, OBJECT)],
    publish: ['workerCpu'],
    budget: { ms: 1000, least: 3 },
  },
  {
    id: 'table-load',
    title: 'Load 100,000 rows into a table',
    entrants: [whole(SIDESAGA, 'loadTable'), whole(ARRAY, 'loadArray')],
    metrics: ['latency'],
    targets: [target('latency', 1.6, ARRAY)],
    publish: ['latency'],
    budget: { least: 3 },
  },
  {
    id: 'table-refetch',
    title: 'replaceRows with 100,000 refetched rows, 1% changed',
    entrants: [whole(SIDESAGA, 'refetch'), { ...whole(CLONE, 'clone'), yardstick: true }],
    metrics: ['extra', 'pageExtra', 'workerExtra'],
    targets: [target('extra', 1.5, CLONE), target('pageExtra', 1 / 20, CLONE)],
    publish: ['extra', 'pageExtra'],
    budget: { least: 3 },
  },
  {
    id: 'table-undo',
    title: '100 undo steps on a table of 1,000,000 rows',
    entrants: [app(SIDESAGA, { shape: 'table', size: MANY })],
    metrics: ['workerGrowth'],
    targets: [target('workerGrowth', 5)],
    publish: ['workerGrowth'],
    budget: { least: 100, most: 100 },
    rounds: atMost(1),
  },
]
