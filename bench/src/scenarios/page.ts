import type { PendingSettings } from '../trials/pending.ts'
import { count, target, type Entrant, type Scenario } from './scenario.ts'

const FEW = 500
const MANY = 5000

const pendingOf = (size: number): string => `${count(size)} pending`

function growth(kind: PendingSettings['kind'], plural: string): Scenario {
  const entrantOn = (size: number): Entrant => ({
    name: pendingOf(size),
    trial: ['pending.ts', { kind, size } satisfies PendingSettings],
  })
  return {
    id: `pending-${kind}`,
    title: `${count(MANY)} pending ${plural}`,
    entrants: [MANY, FEW].map(entrantOn),
    metrics: ['cpu', 'latency'],
    // Ten times the changes take ten times as long if the cost is linear, and a hundred if it is quadratic.
    targets: [target('cpu', 15, pendingOf(FEW), pendingOf(MANY))],
    publish: ['cpu'],
    budget: { ms: 300 },
  }
}

/** What the page pays for the changes that it shows ahead of the worker. */
export const page: Scenario[] = [
  growth('setState', 'setState calls'),
  growth('setIn', 'setIn calls'),
  growth('prediction', 'predictions'),
]
