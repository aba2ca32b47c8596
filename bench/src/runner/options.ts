import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { suites } from '../scenarios/index.ts'
import { baselineOf, SIDESAGA, type Entrant, type Scenario } from '../scenarios/scenario.ts'

const everything = Object.values(suites).flat()

const namesIn = (scenarios: Scenario[]): string[] => [
  ...new Set(scenarios.flatMap(({ entrants }) => entrants.map(({ name }) => name))),
]

/** The contenders. In other scenarios sidesaga runs against itself, at another size. */
const contenders = namesIn(everything.filter((scenario) => namesIn([scenario]).includes(SIDESAGA)))

export const usage = `Usage: npm run bench -- [suite or scenario]... [options]

  -c, --contenders a,b  run only these: ${contenders.join(', ')}
  -r, --rounds n        the rounds that each median is taken from (default 3)
  -t, --turn ms         how long a contender repeats its operation in each round (default 150)
  -b, --baseline dir    also run another built checkout, and fail if a target that it meets is now missed
  -p, --profile         print the functions with the most self time, instead of measuring
  -w, --write           publish the figures of the suites that ran, in bench/results and docs/performance.md
  -h, --help

${Object.entries(suites)
  .map(([suite, scenarios]) => `  ${suite.padEnd(9)}${scenarios.map(({ id }) => id).join(', ')}`)
  .join('\n')}`

export interface Options {
  scenarios: Scenario[]
  rounds: number
  turn: number
  baseline?: string
  profile: boolean
  write: boolean
  help: boolean
}

function scenariosNamed(name: string): Scenario[] {
  const found = Object.hasOwn(suites, name) ? suites[name] : everything.filter(({ id }) => id === name)
  if (!found.length) throw new Error(`There is no suite or scenario "${name}".\n\n${usage}`)
  return found
}

function keepContenders(scenarios: Scenario[], names: string[]): Scenario[] {
  const unknown = names.find((name) => !contenders.includes(name))
  if (unknown !== undefined)
    throw new Error(`There is no contender "${unknown}". Use ${contenders.join(', ')}.`)
  const kept = scenarios
    .map((scenario) => ({
      ...scenario,
      entrants: scenario.entrants.filter(({ name }) =>
        names.includes(contenders.includes(name) ? name : SIDESAGA),
      ),
    }))
    .filter(({ entrants }) => entrants.length)
  if (!kept.length) throw new Error(`The chosen scenarios run only ${namesIn(scenarios).join(', ')}.`)
  return kept
}

function withBaseline(scenario: Scenario): Scenario {
  const twice = (entrant: Entrant): Entrant[] =>
    entrant.name.startsWith(SIDESAGA) || !contenders.includes(entrant.name)
      ? [entrant, { ...entrant, name: baselineOf(entrant.name), onBaseline: true }]
      : [entrant]
  return { ...scenario, entrants: scenario.entrants.flatMap(twice) }
}

function wholeNumber(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number from 1 up, not "${text}".`)
  return Number(text)
}

export function readOptions(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      contenders: { type: 'string', short: 'c' },
      rounds: { type: 'string', short: 'r', default: '3' },
      turn: { type: 'string', short: 't', default: '150' },
      baseline: { type: 'string', short: 'b' },
      profile: { type: 'boolean', short: 'p', default: false },
      write: { type: 'boolean', short: 'w', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  })
  const rounds = wholeNumber('rounds', values.rounds)
  const turn = wholeNumber('turn', values.turn)
  const isPartial = positionals.some((name) => !Object.hasOwn(suites, name))
  if (values.write && (isPartial || values.contenders || values.profile)) {
    throw new Error('--write needs whole suites. Leave out scenarios, --contenders and --profile.')
  }
  const chosen = positionals.length ? [...new Set(positionals.flatMap(scenariosNamed))] : everything
  const names = values.contenders?.split(',') ?? (values.profile ? [SIDESAGA] : contenders)
  const scenarios = keepContenders(chosen, names)
  if (!values.baseline) return { ...values, rounds, turn, scenarios }
  // npm runs a script in its package's folder, and tells it where the command was typed.
  const baseline = resolve(process.env.INIT_CWD ?? '.', values.baseline)
  return { ...values, rounds, turn, baseline, scenarios: scenarios.map(withBaseline) }
}
