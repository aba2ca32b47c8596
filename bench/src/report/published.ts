import { BEST_PEER, metrics, NO_WORKER, type Metric } from '../scenarios/scenario.ts'
import { withUnit, type Table } from './format.ts'
import { figureOf, type Outcome } from './verdicts.ts'

/** The best peer, and whoever a target on `metric` names. Where there is neither, the second entrant. */
function rivalsIn({ scenario, results }: Outcome, metric: Metric): string[] {
  const isPeer = (name: string): boolean => results.some((result) => result.name === name && result.peer)
  const targeted = scenario.targets.flatMap((target) => (target.metric === metric && target.against) || [])
  const rivals = [
    ...(results.some(({ peer }) => peer) ? [BEST_PEER] : []),
    ...targeted.filter((name) => !isPeer(name)),
  ]
  return rivals.length ? [...new Set(rivals)] : results.slice(1, 2).map(({ name }) => name)
}

function rowsOf(outcome: Outcome): Table {
  const { title, publish = [], entrants } = outcome.scenario
  return publish.map((metric, index) => {
    const cell = (name: string): string => {
      const figure = figureOf(outcome, name, metric)
      return figure ? withUnit(figure.value, metric) : ''
    }
    const rivals = rivalsIn(outcome, metric)
      .filter((name) => name !== NO_WORKER)
      .flatMap((name) => figureOf(outcome, name, metric) ?? [])
      .map(({ name, value }) => `${name}: ${withUnit(value, metric)}`)
    const label = metrics[metric].label
    return [index ? '' : title, label, cell(entrants[0].name), cell(NO_WORKER), rivals.join('; ')]
  })
}

/** The table of docs/performance.md: a row for each metric that a scenario publishes. */
export const publishedTable = (outcomes: Outcome[]): Table => [
  ['Work', 'Measure', 'sidesaga', 'No worker', 'Against'],
  ...outcomes.flatMap(rowsOf),
]
