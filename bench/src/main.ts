import { comparisonsOn, withoutBaseline } from './report/baseline.ts'
import { publish } from './report/docs.ts'
import { printComparisons, printOutcome, printSummary } from './report/terminal.ts'
import type { Outcome } from './report/verdicts.ts'
import { openLab, type Lab } from './runner/lab.ts'
import { measure } from './runner/measure.ts'
import { readOptions, usage, type Options } from './runner/options.ts'
import { profile } from './runner/profile.ts'
import { createProgress } from './runner/progress.ts'
import { suites } from './scenarios/index.ts'
import type { Scenario } from './scenarios/scenario.ts'

async function measureAll(lab: Lab, { scenarios, rounds, turn, write }: Options): Promise<void> {
  const roundsOf = (scenario: Scenario): number => scenario.rounds?.(rounds) ?? rounds
  const turns = scenarios.reduce((sum, scenario) => sum + scenario.entrants.length * roundsOf(scenario), 0)
  const progress = createProgress(turns)
  const outcomes: Outcome[] = []
  for (const [index, scenario] of scenarios.entries()) {
    const results = await measure(lab, scenario, { rounds: roundsOf(scenario), turn }, (round, { name }) =>
      progress.step(`${scenario.id}, round ${round + 1} of ${roundsOf(scenario)}: ${name}`),
    )
    progress.clear()
    outcomes.push({ scenario, results })
    printOutcome(outcomes[index], `${index + 1}/${scenarios.length}, ${Math.round(process.uptime())} s`)
  }
  printSummary(outcomes)
  const comparisons = comparisonsOn(outcomes)
  printComparisons(comparisons)
  if (comparisons.some(({ hasSlipped }) => hasSlipped)) process.exitCode = 1

  const own = outcomes.map(withoutBaseline)
  const wrong = own.filter(({ results }) => results.some(({ peer, problem }) => problem && !peer))
  if (wrong.length)
    throw new Error(`Wrong results in: ${wrong.map(({ scenario }) => scenario.id).join(', ')}.`)
  if (!write) return
  await publish(suites, { outcomes: own, conditions: `${lab.hardware}, with \`-r ${rounds} -t ${turn}\`` })
  console.log('Wrote bench/results, docs/performance.md and docs/performance.svg.')
}

async function main(): Promise<void> {
  const options = readOptions()
  if (options.help) return console.log(usage)
  const files = options.scenarios.flatMap(({ entrants }) => entrants.map(({ trial: [file] }) => file))
  const lab = await openLab({
    files: [...new Set(files)],
    minify: !options.profile,
    baseline: options.baseline,
  })
  try {
    console.log(lab.hardware)
    const scenarios = options.scenarios.map((scenario) => ({
      ...scenario,
      entrants: scenario.entrants.filter(
        ({ onBaseline, trial: [file] }) => !onBaseline || lab.baselineFiles.includes(file),
      ),
    }))
    if (options.profile) for (const scenario of scenarios) await profile(lab, scenario)
    else await measureAll(lab, { ...options, scenarios })
  } finally {
    await lab.close()
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
})
