import { median } from '../median.ts'
import type { Entrant, Figures, Metric, Scenario } from '../scenarios/scenario.ts'
import type { Budget, Timing } from '../trials/page.ts'
import type { Lab } from './lab.ts'
import { closeTabs, openTab, type Tab } from './tab.ts'
import { cpuTimeOf, heapOf, longestTaskDuring } from './threads.ts'

/** An entrant's medians. One with a `problem` has none. */
export interface Result extends Entrant {
  figures: Figures
  problem?: string
}

export const ROUND: Budget = { ms: 150, least: 1, most: 1e6 }
const NOTHING: Budget = { ms: 0, least: 0, most: 0 }
const ONCE: Budget = { ms: 0, least: 1, most: 1 }

/** Two young collections promote what survives, which is the work that a short turn would leave unpaid. */
const COLLECT_YOUNG = 'gc({ type: "minor" }); gc({ type: "minor" })'

async function timeRound({ page, call }: Tab, budget: Budget, units = 1): Promise<Figures> {
  const evaluate = (expression: string): Promise<unknown> => page.send('Runtime.evaluate', { expression })
  async function turn(length: Budget): Promise<Timing & { cpu: number }> {
    const start = await cpuTimeOf(page)
    const timing = await call('run', length)
    await evaluate(COLLECT_YOUNG)
    return { ...timing, cpu: (await cpuTimeOf(page)) - start }
  }
  // The last check left garbage on the page, which is not the contender's to pay for.
  await evaluate(`gc(); ${COLLECT_YOUNG}`)
  const overhead = Math.min((await turn(NOTHING)).cpu, (await turn(NOTHING)).cpu)
  const { cpu, operations, latency, worst } = await turn(budget)
  return { cpu: (cpu - overhead) / operations, latency, worst, each: (latency * 1000) / units }
}

/** Opens and warms up an entrant, and gives the function that measures and checks one round of it. */
async function prepare(
  lab: Lab,
  scenario: Scenario,
  entrant: Entrant,
  budget: Budget,
): Promise<() => Promise<Figures>> {
  const wants = (...metrics: Metric[]): boolean => metrics.some((metric) => scenario.metrics.includes(metric))
  const tab = await openTab(lab, entrant.trial)
  await tab.call('run', { ...budget, least: 1 })
  const weighs = wants('pageHeap', 'workerHeap', 'pageGrowth', 'workerGrowth')
  const [pageHeap, workerHeap] = weighs ? await Promise.all([heapOf(tab.page), heapOf(tab.worker)]) : []

  return async () => {
    const figures: Figures = { ...(await timeRound(tab, budget, entrant.units)), pageHeap, workerHeap }
    // Tracing slows everything, so it gets an operation of its own.
    if (wants('longestTask')) {
      // Or else the figure would depend on whether the turn's garbage happens to be swept during this operation.
      await tab.page.send('Runtime.evaluate', { expression: 'gc()' })
      figures.longestTask = await longestTaskDuring(tab.page, () => tab.call('run', ONCE))
    }
    if (wants('pageGrowth')) figures.pageGrowth = (await heapOf(tab.page)) - pageHeap!
    if (wants('workerGrowth')) figures.workerGrowth = (await heapOf(tab.worker)) - workerHeap!
    const problem = await tab.call('check')
    if (problem) throw new Error(problem)
    return figures
  }
}

interface Lane {
  entrant: Entrant
  samples: Figures[]
  measureRound?: () => Promise<Figures>
  problem?: string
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
        lane.measureRound ??= await prepare(lab, scenario, lane.entrant, budget)
        lane.samples.push(await lane.measureRound())
      } catch (error) {
        lane.problem = error instanceof Error ? error.message : String(error)
      }
    }
  }
  await closeTabs(lab)
  return lanes.map(({ entrant, samples, problem }) => {
    const medians = scenario.metrics.map((metric) => [
      metric,
      median(samples.map((sample) => sample[metric]!)),
    ])
    return { ...entrant, problem, figures: problem ? {} : Object.fromEntries(medians) }
  })
}
