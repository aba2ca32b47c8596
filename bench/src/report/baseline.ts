import { baselineOf, metrics, type Metric, type Target } from '../scenarios/scenario.ts'
import { amount, withUnit } from './format.ts'
import { figureOf, judge, type Outcome } from './verdicts.ts'

/** Two runs of one build differ by up to this ratio. */
const NOISE = 1.25

/** One figure of this build, beside the baseline's from the same run. */
export interface Comparison {
  /** Whether it is worse, and misses a target that the baseline meets. */
  hasSlipped: boolean
  cells: string[]
}

function isMetOnlyByBaseline(outcome: Outcome, target: Target): boolean {
  const twinOf = (name: string): string =>
    figureOf(outcome, baselineOf(name), target.metric) ? baselineOf(name) : name
  const earlier = { ...target, of: twinOf(target.of), against: target.against && twinOf(target.against) }
  return judge(outcome, earlier).some(({ met }) => met) && judge(outcome, target).some(({ met }) => !met)
}

function compare(outcome: Outcome, name: string, metric: Metric): Comparison[] {
  const [now, before] = [name, baselineOf(name)].map((each) => figureOf(outcome, each, metric)?.value)
  if (now === undefined || before === undefined) return []
  const { id, targets } = outcome.scenario
  const isWorse = now > before * NOISE
  const hasSlipped =
    isWorse &&
    targets.some((each) => each.of === name && each.metric === metric && isMetOnlyByBaseline(outcome, each))
  const figures = [withUnit(now, metric), withUnit(before, metric), `${amount(now / before)}×`]
  const remark = hasSlipped ? 'SLIPPED' : isWorse ? 'worse' : ''
  return [{ hasSlipped, cells: [`${id}: ${name}`, metrics[metric].label, ...figures, remark] }]
}

/** Compares each figure that both builds have. */
export const comparisonsOn = (outcomes: Outcome[]): Comparison[] =>
  outcomes.flatMap((outcome) =>
    [...new Set(outcome.results.map(({ name }) => name))].flatMap((name) =>
      outcome.scenario.metrics.flatMap((metric) => compare(outcome, name, metric)),
    ),
  )

/** What is published of a run that had a baseline. */
export function withoutBaseline({ scenario, results }: Outcome): Outcome {
  const twins = scenario.entrants.filter(({ onBaseline }) => onBaseline).map(({ name }) => name)
  return { scenario, results: results.filter(({ name }) => !twins.includes(name)) }
}
