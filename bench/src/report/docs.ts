import { readFile, writeFile } from 'node:fs/promises'
import type { Scenario } from '../scenarios/scenario.ts'
import { drawChart } from './chart.ts'
import { markdownTable } from './format.ts'
import { publishedTable } from './published.ts'
import { loadRun, saveRun, type Run } from './results.ts'

const REPOSITORY = new URL('../../../', import.meta.url)
const PAGE = 'docs/performance.md'
const CHARTED_SUITE = 'stores'

function fill(page: string, [marker, text]: [string, string]): string {
  const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`${PAGE} needs the markers ${open} and ${close}.`)
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`
}

/** Rewrites what lies between the page's marker comments. */
export async function writeSections(sections: Record<string, string>, root = REPOSITORY): Promise<void> {
  const page = new URL(PAGE, root)
  await writeFile(page, Object.entries(sections).reduce(fill, await readFile(page, 'utf8')))
}

/** One line if all suites ran alike, and otherwise a line for each group of them that did. */
function conditionsOf(runs: Map<string, Run>): string {
  const groups = new Map<string, string[]>()
  for (const [suite, { conditions }] of runs)
    groups.set(conditions, [...(groups.get(conditions) ?? []), suite])
  const lines = [...groups].map(([conditions, suites]) =>
    groups.size > 1 ? `- ${suites.join(', ')}: ${conditions}.` : `Measured on ${conditions}.`,
  )
  return lines.join('\n')
}

/** Stores the results of the suites in `run`, and rewrites the page and its chart from those of all `suites`. */
export async function publish(
  suites: Record<string, Scenario[]>,
  run: Run,
  root = REPOSITORY,
): Promise<void> {
  const runs = new Map<string, Run>()
  for (const [suite, scenarios] of Object.entries(suites)) {
    const file = new URL(`bench/results/${suite}.json`, root)
    const outcomes = run.outcomes.filter(({ scenario }) => scenarios.some(({ id }) => id === scenario.id))
    if (outcomes.length) await saveRun(file, { ...run, outcomes })
    const stored = await loadRun(file, scenarios)
    if (stored) runs.set(suite, stored)
  }
  const table = publishedTable([...runs.values()].flatMap(({ outcomes }) => outcomes))
  await writeSections({ results: `${markdownTable(table)}\n\n${conditionsOf(runs)}` }, root)
  const charted = runs.get(CHARTED_SUITE)
  if (charted) await writeFile(new URL('docs/performance.svg', root), drawChart(charted.outcomes))
}
