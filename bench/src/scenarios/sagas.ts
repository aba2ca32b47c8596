import type { SagaSettings } from '../trials/sagas.ts'
import { count, SIDESAGA, target, type Entrant, type Scenario } from './scenario.ts'

const REDUX_SAGA = 'redux-saga'

const entrant = (name: string, settings: SagaSettings): Entrant => ({
  name,
  peer: settings.runtime === REDUX_SAGA,
  trial: ['sagas.ts', settings],
  units: settings.count,
})

const versus = (id: string, title: string, atMost: number, entrants: [Entrant, Entrant]): Scenario => ({
  id,
  title,
  entrants,
  metrics: ['each'],
  // Long enough that a short saga, too, is measured after the compiler has optimized it.
  budget: { ms: 500 },
  targets: [target('each', atMost, entrants[1].name, entrants[0].name)],
})

const versusReduxSaga = (program: 'effects' | 'forks', title: string, count: number): Scenario => ({
  publish: ['each'],
  ...versus(program, title, 1, [
    entrant(SIDESAGA, { runtime: SIDESAGA, program, count }),
    entrant(REDUX_SAGA, { runtime: REDUX_SAGA, program, count }),
  ]),
})

const mixed = (effects: number, waiting?: number): Entrant =>
  entrant(waiting === undefined ? `${count(effects)} effects` : `${count(waiting)} waiting`, {
    runtime: SIDESAGA,
    program: 'mixed',
    count: effects,
    waiting,
  })

const LEVEL = 1.5

export const sagas: Scenario[] = [
  versusReduxSaga('effects', 'A synchronous effect', 100_000),
  versusReduxSaga('forks', 'A fork and its join', 20_000),
  versus('long-saga', 'An effect in a long saga', LEVEL, [mixed(1_000_000), mixed(10_000)]),
  versus('takers', 'An effect while tasks wait in take', LEVEL, [mixed(10_000, 10_000), mixed(10_000, 0)]),
  {
    id: 'stop',
    title: 'Cancel a busy saga',
    entrants: [{ name: SIDESAGA, trial: ['stop.ts'] }],
    metrics: ['latency', 'worst'],
    targets: [target('worst', 20)],
    publish: ['worst'],
  },
]
