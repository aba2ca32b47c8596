import { basename } from 'node:path'
import { amount, textTable } from '../report/format.ts'
import type { Scenario } from '../scenarios/scenario.ts'
import type { Lab } from './lab.ts'
import { ROUND } from './measure.ts'
import { openTab } from './tab.ts'
import type { Thread } from './threads.ts'

const PROFILED = { ...ROUND, ms: 2000 }
const SAMPLING_MICROSECONDS = 200
const SHOWN = 15

async function startProfiler(thread: Thread): Promise<void> {
  await thread.send('Profiler.enable')
  await thread.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS })
  await thread.send('Profiler.start')
}

/** Stops the profiler, and gives the milliseconds spent in each function itself, the most first. */
async function selfTimes(thread: Thread): Promise<[place: string, ms: number][]> {
  const { nodes, samples = [], timeDeltas = [] } = (await thread.send('Profiler.stop')).profile
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]))
  const totals = new Map<string, number>()
  samples.forEach((id, index) => {
    const { functionName, url, lineNumber } = frames.get(id)!
    if (functionName === '(idle)') return
    const place = (functionName || '(anonymous)') + (url ? `  ${basename(url)}:${lineNumber + 1}` : '')
    totals.set(place, (totals.get(place) ?? 0) + timeDeltas[index] / 1000)
  })
  return [...totals].sort(([, a], [, b]) => b - a)
}

/** Prints where the page and the worker of each entrant spend their time. */
export async function profile(lab: Lab, scenario: Scenario): Promise<void> {
  for (const entrant of scenario.entrants) {
    const { name, idiom } = entrant
    const tab = await openTab(lab, entrant)
    const threads = tab.worker ? [tab.page, tab.worker] : [tab.page]
    await tab.call('run', ROUND)
    await Promise.all(threads.map(startProfiler))
    const { operations } = await tab.call('run', PROFILED)
    const [page, worker = []] = await Promise.all(threads.map(selfTimes))
    await lab.closePages()

    console.log(`\n${scenario.title}: ${name}${idiom ? ` (${idiom})` : ''}, ${operations} operations`)
    for (const [thread, times] of Object.entries({ page, worker })) {
      const total = times.reduce((sum, [, ms]) => sum + ms, 0)
      const rows = [['total', total] as const, ...times.slice(0, SHOWN)].map(([place, ms]) => [
        place,
        amount(ms / operations),
        `${Math.round((ms / total) * 100)}%`,
      ])
      console.log(`\n${textTable([[thread, 'self, ms per operation', 'share'], ...rows])}`)
    }
  }
}
