import type { EqualQueriesSettings } from '../trials/equal-queries.ts'
import type { LiveWindowSettings } from '../trials/live-window.ts'
import type { SelectorsSettings } from '../trials/selectors.ts'
import { atMost, SIDESAGA, target, type Entrant, type Metric, type Scenario } from './scenario.ts'

const PLAIN = 'plain query'
const TANSTACK = '@tanstack/db'
const ONE = 'one useQuery'
const REACT_REDUX = 'react-redux'

function liveWindows(size: number, operation: LiveWindowSettings['operation']): Entrant[] {
  const entrant = (name: string, engine: LiveWindowSettings['engine'], more?: Partial<Entrant>): Entrant => ({
    name,
    trial: ['live-window.ts', { engine, size, operation } satisfies LiveWindowSettings],
    ...more,
  })
  return [
    entrant(SIDESAGA, 'derived'),
    entrant(PLAIN, 'plain'),
    entrant(TANSTACK, 'tanstackSynced', { peer: true, idiom: 'sync writes' }),
    entrant(TANSTACK, 'tanstackLocal', { peer: true, idiom: 'local collection' }),
    entrant('tinybase', 'tinybase', { peer: true }),
  ]
}

/** The peers take too long, and too much memory, to load a million rows in every run. */
const withoutPeers = (entrants: Entrant[]): Entrant[] => entrants.filter(({ peer }) => !peer)

function equalQueries(operation: EqualQueriesSettings['operation'], title: string, metric: Metric): Scenario {
  const entrant = (name: string, hooks: number): Entrant => ({
    name,
    trial: ['equal-queries.ts', { size: 5000, hooks, operation } satisfies EqualQueriesSettings],
  })
  return {
    id: `equal-${operation}`,
    title,
    entrants: [entrant(SIDESAGA, 50), entrant(ONE, 1)],
    metrics: ['cpu', 'workerCpu', 'latency'],
    targets: [target(metric, 1.5, ONE)],
  }
}

const selectors = (binding: SelectorsSettings['binding']): Entrant['trial'] => [
  'selectors.ts',
  { binding, size: 5000 } satisfies SelectorsSettings,
]

const once = { cold: true, budget: { least: 1, most: 1 }, rounds: atMost(1) }

export const queries: Scenario[] = [
  {
    id: 'live-edit',
    title: 'Edit 1 of 100,000 rows under a live, sorted window',
    entrants: liveWindows(100_000, 'edit'),
    metrics: ['latency', 'cpu', 'heap'],
    budget: { ms: 600 },
    publish: ['latency', 'cpu'],
    targets: [
      target('latency', 1 / 20, PLAIN),
      target('latency', 4, TANSTACK),
      target('cpu', 1 / 2, TANSTACK),
      target('heap', 1 / 3, TANSTACK),
    ],
  },
  {
    id: 'live-start',
    title: 'First sorted window of 100,000 rows',
    entrants: liveWindows(100_000, 'start'),
    metrics: ['latency', 'cpu'],
    publish: ['latency'],
    targets: [target('latency', 1 / 5, TANSTACK)],
    ...once,
  },
  {
    id: 'live-edit-million',
    title: 'Edit 1 of 1,000,000 rows under a live, sorted window',
    entrants: withoutPeers(liveWindows(1_000_000, 'edit')),
    metrics: ['latency', 'cpu', 'heap'],
    publish: ['latency'],
    targets: [target('latency', 1 / 20, PLAIN)],
    // The first edits after a full collection are several times slower, and a short turn has no others.
    budget: { ms: 1000 },
    rounds: atMost(1),
  },
  {
    id: 'live-start-million',
    title: 'First sorted window of 1,000,000 rows',
    entrants: withoutPeers(liveWindows(1_000_000, 'start')),
    metrics: ['latency'],
    targets: [target('latency', 1.3, PLAIN)],
    ...once,
  },
  equalQueries('mount', 'Mount 50 equal useQuerys of 5,000 rows', 'cpu'),
  equalQueries('edit', 'Edit 1 of 5,000 rows under 50 equal useQuerys', 'workerCpu'),
  {
    id: 'selectors',
    title: 'Edit 1 of 5,000 rows with a useSelector each',
    entrants: [
      { name: SIDESAGA, trial: selectors('sidesaga') },
      { name: REACT_REDUX, peer: true, trial: selectors('reactRedux') },
    ],
    metrics: ['cpu', 'latency'],
    targets: [target('cpu', 1, REACT_REDUX)],
  },
]
