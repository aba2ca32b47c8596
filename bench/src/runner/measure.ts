import { median } from '../median.ts'
import type { Entrant, Figures, Metric, Scenario } from '../scenarios/scenario.ts'
import type { Budget } from '../trials/page.ts'
import type { Lab } from './lab.ts'
import { openTab, type Tab } from './tab.ts'
import { heapOf } from './threads.ts'
import { ONCE, timeBothThreads, timeColdTurn, timeLongestTask, timeTurn, type Turn } from './turns.ts'

/** An entrant's medians. One with a `problem` has none. */
export interface Result extends Pick<Entrant, 'name' | 'idiom' | 'peer'> {
  figures: Figures
  problem?: string
}

export const ROUND: Budget = { ms: 150, least: 1, most: 1e6 }

/** Measures and checks one round of an entrant. */
type Round = () => Promise<Figures>

async function checked({ call }: Tab, turn: Turn, { units = 1 }: Entrant): Promise<Figures> {
  const figures = { ...turn, each: (turn.latency * 1000) / units, ...(await call('figures')) }
  const problem = await call('check')
  if (problem) throw new Error(problem)
  return figures
}

/** Opens one page for all rounds, and warms it up. */
async function warmRounds(lab: Lab, { metrics }: Scenario, entrant: Entrant, budget: Budget): Promise<Round> {
  const wants = (...wanted: Metric[]): boolean => wanted.some((metric) => metrics.includes(metric))
  const tab = await openTab(lab, entrant)
  await tab.call('run', { ...budget, least: 1 })
  const weighs = wants('heap', 'pageHeap', 'workerHeap', 'pageGrowth', 'workerGrowth')
  const [pageHeap, workerHeap] = weighs ? await Promise.all([heapOf(tab.page), heapOf(tab.worker)]) : [0, 0]
  // Weighing made the threads forget their source data, which no timed operation should have to load.
  if (weighs) await tab.call('run', ONCE)
  const onBothThreads = wants('extra', 'pageExtra', 'workerExtra', 'workerCpu') && !entrant.yardstick

  return async () => {
    const turn = await (onBothThreads ? timeBothThreads : timeTurn)(tab, budget)
    if (wants('longestTask') && !entrant.yardstick) turn.longestTask = await timeLongestTask(tab)
    if (wants('pageGrowth')) turn.pageGrowth = (await heapOf(tab.page)) - pageHeap
    if (wants('workerGrowth')) turn.workerGrowth = (await heapOf(tab.worker)) - workerHeap
    return checked(tab, { ...turn, pageHeap, workerHeap, heap: pageHeap + workerHeap }, entrant)
  }
}

async function coldRound(lab: Lab, entrant: Entrant, budget: Budget): Promise<Figures> {
  try {
    const tab = await openTab(lab, entrant)
    return await checked(tab, await timeColdTurn(tab, budget), entrant)
  } finally {
    await lab.closePages()
  }
}

interface Lane {
  entrant: Entrant
  samples: Figures[]
  round?: Round
  problem?: string
}

function resultOf({ metrics, targets, publish = [] }: Scenario, { entrant, samples, problem }: Lane): Result {
  const { name, idiom, peer, yardstick } = entrant
  const figures: Figures = {}
  const measuredBy = targets.filter(({ against }) => against === name).map(({ metric }) => metric)
  for (const metric of yardstick ? [...measuredBy, ...publish] : metrics) {
    const values = samples.flatMap((sample) => sample[yardstick ? 'cpu' : metric] ?? [])
    if (values.length && !problem) figures[metric] = median(values)
  }
  return { name, idiom, peer, figures, problem }
}

/** Measures a scenario's entrants in turn, round after round, so that a change in load falls on all alike. */
export async function measure(
  lab: Lab,
  scenario: Scenario,
  { rounds, turn: ms }: { rounds: number; turn: number },
  onTurn: (round: number, entrant: Entrant) => void,
): Promise<Result[]> {
  const budget = { ...ROUND, ...scenario.budget, ms: Math.max(ms, scenario.budget?.ms ?? 0) }
  const lanes: Lane[] = scenario.entrants.map((entrant) => ({ entrant, samples: [] }))
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < lanes.length; turn++) {
      const lane = lanes[(round + turn) % lanes.length]
      onTurn(round, lane.entrant)
      if (lane.problem) continue
      try {
        lane.round ??= scenario.cold
          ? () => coldRound(lab, lane.entrant, budget)
          : await warmRounds(lab, scenario, lane.entrant, budget)
        lane.samples.push(await lane.round())
      } catch (error) {
        lane.problem = error instanceof Error ? error.message : String(error)
      }
    }
  }
  await lab.closePages()
  return lanes.map((lane) => resultOf(scenario, lane))
}
