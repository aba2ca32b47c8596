import { COACTION, COACTION_NOTE, metrics } from '../scenarios/scenario.ts'
import type { Comparison } from './baseline.ts'
import { textTable, withUnit } from './format.ts'
import { verdictsOn, verdictTable, type Outcome } from './verdicts.ts'

export function printOutcome({ scenario, results }: Outcome, position: string): void {
  const rows = results.map(({ name, idiom, figures, problem }) => [
    idiom ? `${name} (${idiom})` : name,
    ...scenario.metrics.map((metric) => {
      const value = figures[metric]
      return problem ? 'wrong' : value === undefined ? '' : withUnit(value, metric)
    }),
  ])
  console.log(`\n${scenario.id}: ${scenario.title} [${position}]`)
  console.log(textTable([['', ...scenario.metrics.map((metric) => metrics[metric].label)], ...rows]))
  for (const { name, problem } of results) if (problem) console.log(`  ${name}: ${problem}`)
}

export function printComparisons(comparisons: Comparison[]): void {
  if (!comparisons.length) return
  const header = ['Scenario', 'Measure', 'Now', 'Baseline', 'Ratio', '']
  console.log(`\n${textTable([header, ...comparisons.map(({ cells }) => cells)])}`)
  const slips = comparisons.filter(({ hasSlipped }) => hasSlipped).length
  console.log(`\nFigures that slipped, so that a target which the baseline meets is missed: ${slips}.`)
}

export function printSummary(outcomes: Outcome[]): void {
  const verdicts = verdictsOn(outcomes)
  const met = verdicts.filter((verdict) => verdict.met).length
  const unjudged = outcomes.flatMap(({ scenario }) => scenario.targets).length - verdicts.length
  if (verdicts.length) console.log(`\n${textTable(verdictTable(verdicts))}`)
  console.log(
    `\nTargets: ${met} met, ${verdicts.length - met} missed, ${unjudged} without a result to judge.`,
  )
  if (outcomes.some(({ results }) => results.some(({ name }) => name === COACTION)))
    console.log(COACTION_NOTE)
}
