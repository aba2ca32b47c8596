import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import type { Result } from '../runner/measure.ts'
import type { Scenario } from '../scenarios/scenario.ts'
import type { Outcome } from './verdicts.ts'

/** A suite's last published run. */
export interface Run {
  /** The machine, the browser and the options, in words. */
  conditions: string
  outcomes: Outcome[]
}

interface StoredRun {
  conditions: string
  results: (Result & { scenario: string })[]
}

const rounded = (_key: string, value: unknown): unknown =>
  typeof value === 'number' ? Number(value.toPrecision(4)) : value

/** Writes a result to a line, so that the file can be read and searched. */
export async function saveRun(file: URL, { conditions, outcomes }: Run): Promise<void> {
  const lines = outcomes.flatMap(({ scenario, results }) =>
    results.map((result) => `    ${JSON.stringify({ scenario: scenario.id, ...result }, rounded)}`),
  )
  const text = `{\n  "conditions": ${JSON.stringify(conditions)},\n  "results": [\n${lines.join(',\n')}\n  ]\n}\n`
  await mkdir(new URL('.', file), { recursive: true })
  await writeFile(file, text)
}

/** Leaves out the scenarios that the run did not have. */
export async function loadRun(file: URL, scenarios: Scenario[]): Promise<Run | undefined> {
  if (!existsSync(file)) return undefined
  const { conditions, results }: StoredRun = JSON.parse(await readFile(file, 'utf8'))
  const outcomes = scenarios
    .map((scenario) => ({ scenario, results: results.filter((result) => result.scenario === scenario.id) }))
    .filter((outcome) => outcome.results.length)
  return { conditions, outcomes }
}
