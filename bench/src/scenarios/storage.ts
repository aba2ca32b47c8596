import type { Shape } from '../trials/storage-rows.ts'
import type { Job } from '../trials/storage.ts'
import { atMost, count, SIDESAGA, target, type Entrant, type Scenario } from './scenario.ts'

const SIZE = 100_000
const EDITS = 10_000
const UNSTORED = 'no storage'
const BARE = 'bare IndexedDB'
const FRESH = 'fresh write'

/** `saves` and `writes` are fewer for a shape whose edits take long even without storage. */
function scenariosOf(shape: Shape, where: string, saves: number, writes: number): Scenario[] {
  const entrant = (name: string, job: Job['job'], edits?: number): Entrant => {
    const isStored = name !== UNSTORED
    const settings: Job = {
      shape,
      size: SIZE,
      job,
      edits,
      writes: edits && (edits * writes) / EDITS,
      name: isStored ? 'rows' : undefined,
    }
    return { name, onDisk: true, trial: ['storage.ts', settings] }
  }
  const id = (job: string): string => `storage-${job}${shape === 'array' ? '' : '-by-id'}`
  const isPublished = shape === 'array'
  return [
    {
      id: id('save'),
      title: `Edit and store 1 of 100,000 rows ${where}, ${count(saves)} times`,
      entrants: [entrant(SIDESAGA, 'save'), entrant(UNSTORED, 'save')],
      metrics: ['workerCpu', 'latency'],
      targets: [target('workerCpu', 5, UNSTORED)],
      publish: isPublished ? ['workerCpu'] : [],
      budget: { least: saves, most: saves },
      rounds: atMost(1),
    },
    {
      id: id('type'),
      title: `Ten stored edits a second, of 100,000 rows ${where}`,
      entrants: [entrant(SIDESAGA, 'type'), entrant(UNSTORED, 'type')],
      metrics: ['latency'],
      targets: [target('latency', 1.5, UNSTORED)],
      publish: isPublished ? ['latency'] : [],
      budget: { least: 10 },
    },
    {
      id: id('reopen'),
      title: `Reopen 100,000 stored rows ${where}`,
      entrants: [entrant(SIDESAGA, 'reopen', 1000), entrant(BARE, 'reopen bare')],
      metrics: ['latency'],
      targets: [target('latency', 1.5, BARE)],
      publish: isPublished ? ['latency'] : [],
      budget: { least: 2 },
    },
    {
      id: id('disk'),
      title: `Store 10,000 edits of 100,000 rows ${where}`,
      entrants: [entrant(SIDESAGA, 'weigh', EDITS), entrant(FRESH, 'weigh')],
      metrics: ['disk'],
      targets: [target('disk', 2.5, FRESH)],
      publish: isPublished ? ['disk'] : [],
      cold: true,
      budget: { least: 1, most: 1 },
      rounds: atMost(1),
    },
  ]
}

export const storage: Scenario[] = [
  ...scenariosOf('array', 'in an array', 2000, 1000),
  ...scenariosOf('byId', 'by id', 100, 100),
]
