import type { DurableSettings } from '../trials/durable.ts'
import { SIDESAGA, target, type Entrant, type Scenario } from './scenario.ts'

const PLAIN = 'plain action'
const FEWER = '100 calls'
const EDITS = '100 plain edits'

const entrant = (name: string, settings: Omit<DurableSettings, 'size'>): Entrant => ({
  name,
  onDisk: true,
  trial: ['durable.ts', { size: 100_000, ...settings }],
})

/** What durable sagas cost, on a stored table of 100,000 rows under a live window. */
export const durable: Scenario[] = [
  {
    id: 'durable-shown',
    title: 'A durable put, until a live window shows it',
    entrants: [
      entrant(SIDESAGA, { action: 'queued', calls: 1, until: 'shown' }),
      entrant(PLAIN, { action: 'plain', calls: 1, until: 'shown' }),
    ],
    metrics: ['latency'],
    targets: [target('latency', 2, PLAIN)],
    publish: ['latency'],
    budget: { least: 100 },
  },
  {
    id: 'durable-queue',
    title: 'Queue 1,000 durable calls offline',
    entrants: [
      entrant(SIDESAGA, { action: 'queued', calls: 1000, until: 'resolved' }),
      entrant(FEWER, { action: 'queued', calls: 100, until: 'resolved' }),
    ],
    metrics: ['latency'],
    targets: [target('latency', 12, FEWER)],
    publish: ['latency'],
    budget: { least: 2 },
  },
  {
    id: 'durable-beneath',
    title: 'A commit beneath 100 waiting calls',
    entrants: [
      entrant(SIDESAGA, { action: 'plain', calls: 1, until: 'resolved', waiting: 100 }),
      entrant(EDITS, { action: 'plain', calls: 100, until: 'resolved' }),
    ],
    metrics: ['workerCpu'],
    targets: [target('workerCpu', 1, EDITS)],
    publish: ['workerCpu'],
    budget: { least: 20 },
  },
]
