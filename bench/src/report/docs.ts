import { readFile, writeFile } from 'node:fs/promises'
import { suites } from '../scenarios/index.ts'
import { BEST_PEER, metrics, SIDESAGA, type Metric } from '../scenarios/scenario.ts'
import { drawChart } from './chart.ts'
import { amount, markdownTable, withUnit } from './format.ts'
import { figureOf, verdictsOn, verdictTable, type Outcome } from './verdicts.ts'

const PAGE = new URL('../../../docs/performance.md', import.meta.url)
const CHART = new URL('performance.svg', PAGE)

/** The contenders that run in every one of `outcomes`. */
const commonNames = (outcomes: Outcome[]): string[] =>
  [...new Set(outcomes[0].results.map(({ name }) => name))].filter((name) =>
    outcomes.every(({ results }) => results.some((result) => result.name === name)),
  )

function figureTable(outcomes: Outcome[], metric: Metric): string {
  const names = commonNames(outcomes)
  const rows = outcomes.map((outcome) => [
    outcome.scenario.title,
    ...names.map((name) => {
      const figure = figureOf(outcome, name, metric)
      return figure ? amount(figure.value) : 'wrong'
    }),
  ])
  return markdownTable([['Scenario', ...names], ...rows])
}

function peerWins(outcomes: Outcome[]): string {
  const rows = outcomes.flatMap((outcome) =>
    outcome.scenario.metrics.flatMap((metric) => {
      const ours = figureOf(outcome, SIDESAGA, metric)
      const best = figureOf(outcome, BEST_PEER, metric)
      if (!ours || !best || ours.value <= best.value) return []
      const theirs = `${best.name}: ${withUnit(best.value, metric)}`
      return [[outcome.scenario.title, metrics[metric].label, theirs, withUnit(ours.value, metric)]]
    }),
  )
  if (!rows.length) return 'No peer was faster in this run.'
  return markdownTable([['Scenario', 'Measure', 'Faster peer', 'sidesaga'], ...rows])
}

function fill(page: string, [marker, text]: [string, string]): string {
  const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`docs/performance.md needs the markers ${open} and ${close}.`)
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`
}

/** Rewrites what lies between the page's marker comments. */
export async function writeSections(sections: [marker: string, text: string][]): Promise<void> {
  await writeFile(PAGE, sections.reduce(fill, await readFile(PAGE, 'utf8')))
}

/** Draws the chart, and rewrites the page's figures. */
export async function writeDocs(outcomes: Outcome[], hardware: string): Promise<void> {
  const inSuite = (suite: string): Outcome[] =>
    outcomes.filter(({ scenario }) => suites[suite].some(({ id }) => id === scenario.id))
  const stores = inSuite('stores')
  const sections: [string, string][] = [
    ['hardware', hardware],
    ['cpu', figureTable(stores, 'cpu')],
    ['latency', figureTable(stores, 'latency')],
    ['peer-wins', peerWins(outcomes)],
  ]
  for (const suite of Object.keys(suites)) {
    sections.push([suite, markdownTable(verdictTable(verdictsOn(inSuite(suite))))])
  }
  await writeSections(sections)
  await writeFile(CHART, drawChart(stores, commonNames(stores)))
  console.log('Wrote docs/performance.md and docs/performance.svg.')
}
