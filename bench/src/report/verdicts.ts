import type { Result } from '../runner/measure.ts'
import {
  BEST_PEER,
  metrics,
  SIDESAGA,
  type Metric,
  type Scenario,
  type Target,
} from '../scenarios/scenario.ts'
import { ratio, withUnit, type Table } from './format.ts'

export interface Outcome {
  scenario: Scenario
  results: Result[]
}

export interface Figure {
  name: string
  value: number
}

/** The lowest figure among the correct results of `name`, or of all peers. */
export function figureOf({ results }: Outcome, name: string, metric: Metric): Figure | undefined {
  return results
    .filter((result) => !result.problem && (name === BEST_PEER ? result.peer : result.name === name))
    .flatMap(({ name, figures: { [metric]: value } }) => (value === undefined ? [] : { name, value }))
    .sort((a, b) => a.value - b.value)[0]
}

export interface Verdict {
  met: boolean
  cells: string[]
}

/** Gives no verdict unless the target's entrants ran and were correct. */
export function judge(outcome: Outcome, { metric, atMost, against, of }: Target): Verdict[] {
  const ours = figureOf(outcome, of, metric)
  const theirs = against ? figureOf(outcome, against, metric) : undefined
  if (!ours || (against && !theirs)) return []
  const measured = theirs ? ours.value / theirs.value : ours.value
  const met = measured <= atMost
  const cells = [
    outcome.scenario.title,
    metrics[metric].label + (of === SIDESAGA ? '' : `, ${of}`),
    withUnit(ours.value, metric),
    theirs ? `${theirs.name}: ${withUnit(theirs.value, metric)}` : '',
    theirs ? ratio(measured) : '',
    `≤ ${theirs ? `${ratio(atMost)} ${against}` : withUnit(atMost, metric)}`,
    met ? 'met' : 'MISSED',
  ]
  return [{ met, cells }]
}

/** A verdict on each target whose entrants ran and were correct. */
export const verdictsOn = (outcomes: Outcome[]): Verdict[] =>
  outcomes.flatMap((outcome) => outcome.scenario.targets.flatMap((target) => judge(outcome, target)))

export const verdictTable = (verdicts: Verdict[]): Table => [
  ['Scenario', 'Measure', 'sidesaga', 'Against', 'Ratio', 'Target', 'Result'],
  ...verdicts.map(({ cells }) => cells),
]
