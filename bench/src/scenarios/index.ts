import { cold } from './cold.ts'
import { durable } from './durable.ts'
import { page } from './page.ts'
import { queries } from './queries.ts'
import { real } from './real.ts'
import { sagas } from './sagas.ts'
import { scale } from './scale.ts'
import { atMost, SIDESAGA, target, type Scenario } from './scenario.ts'
import { shapes } from './shapes.ts'
import { small } from './small.ts'
import { storage } from './storage.ts'
import { stores } from './stores.ts'
import { tables } from './tables.ts'

const soak: Scenario = {
  id: 'soak',
  title: '1,000,000 dispatches',
  entrants: [{ name: SIDESAGA, trial: ['soak.ts', { dispatches: 100_000 }], units: 100_000 }],
  metrics: ['each', 'pageGrowth', 'workerGrowth'],
  // A megabyte is one byte for each dispatch, so no leaked object or key fits under it.
  targets: [target('pageGrowth', 1), target('workerGrowth', 1)],
  budget: { least: 10, most: 10 },
  rounds: atMost(1),
}

/** Every suite, in the order of the published table. A scenario's id is unique among them all. */
export const suites: Record<string, Scenario[]> = {
  stores,
  small,
  cold,
  real,
  shapes,
  scale,
  page,
  queries,
  tables,
  durable,
  sagas,
  storage,
  soak: [soak],
}
