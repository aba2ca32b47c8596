import { sagas } from './sagas.ts'
import { scale } from './scale.ts'
import { SIDESAGA, target, type Scenario } from './scenario.ts'
import { shapes } from './shapes.ts'
import { stores } from './stores.ts'

const soak: Scenario = {
  id: 'soak',
  title: '1,000,000 dispatches',
  entrants: [{ name: SIDESAGA, trial: ['soak', { dispatches: 100_000 }], units: 100_000 }],
  metrics: ['each', 'pageGrowth', 'workerGrowth'],
  // A megabyte is one byte for each dispatch, so no leaked object or key fits under it.
  targets: [target('pageGrowth', 1), target('workerGrowth', 1)],
  budget: { least: 10, most: 10 },
  rounds: 1,
}

export const suites: Record<string, Scenario[]> = { stores, shapes, scale, sagas, soak: [soak] }
