import { marks } from '../marks.ts'
import type { Figures } from '../scenarios/scenario.ts'
import type { Budget, Timing } from '../trials/page.ts'
import type { Tab } from './tab.ts'
import { cpuTimeOf, evaluate } from './threads.ts'
import { cpuWithin, longestTask, trace } from './trace.ts'

const NOTHING: Budget = { ms: 0, least: 0, most: 0 }
export const ONCE: Budget = { ms: 0, least: 1, most: 1 }

/** Two young collections promote what survives, which is the work that a short turn would leave unpaid. */
const COLLECT_YOUNG = 'gc({ type: "minor" }); gc({ type: "minor" })'
const MARK_TURN = `performance.mark("${marks.workerTurn}")`

/** A turn's timing, and the CPU time of the page for each operation. */
export type Turn = Timing & Figures & { cpu: number }

async function runOnce({ page, call }: Tab, budget: Budget): Promise<Turn> {
  const start = await cpuTimeOf(page)
  const timing = await call('run', budget)
  await evaluate(page, COLLECT_YOUNG)
  return { ...timing, cpu: (await cpuTimeOf(page)) - start }
}

/** Repeats the operation, and measures the page. */
export async function timeTurn(tab: Tab, budget: Budget): Promise<Turn> {
  // The last check left garbage on the page, which is not the contender's to pay for.
  await evaluate(tab.page, `gc(); ${COLLECT_YOUNG}`)
  const overhead = Math.min((await runOnce(tab, NOTHING)).cpu, (await runOnce(tab, NOTHING)).cpu)
  const turn = await runOnce(tab, budget)
  return { ...turn, cpu: (turn.cpu - overhead) / turn.operations }
}

/** The same, and measures the worker too, and on both threads what is the user's own code. */
export async function timeBothThreads(tab: Tab, budget: Budget): Promise<Turn> {
  const { page, worker } = tab
  const [turn, threads] = await trace(page, async () => {
    if (worker) await evaluate(worker, `${COLLECT_YOUNG}; ${MARK_TURN}`)
    const timed = await timeTurn(tab, budget)
    if (worker) await evaluate(worker, `${COLLECT_YOUNG}; ${MARK_TURN}`)
    return timed
  })
  const workerCpu = cpuWithin(threads.worker, marks.workerTurn) / turn.operations
  const workerExtra = workerCpu - cpuWithin(threads.worker, marks.ownCode) / turn.operations
  const pageExtra = turn.cpu - cpuWithin(threads.page, marks.ownCode) / turn.operations
  return { ...turn, workerCpu, workerExtra, pageExtra, extra: pageExtra + workerExtra }
}

/** Times a fresh page's first operations. Nothing runs before them, not even an empty turn. */
export async function timeColdTurn({ page, call }: Tab, budget: Budget): Promise<Turn> {
  const [timing, threads] = await trace(page, () => call('run', budget))
  return { ...timing, cpu: cpuWithin(threads.page, marks.operations) / timing.operations }
}

/** Tracing every task slows everything, so this gets an operation of its own. */
export async function timeLongestTask({ page, call }: Tab): Promise<number> {
  // Or else the figure would depend on whether the turn's garbage happens to be swept during this operation.
  await evaluate(page, 'gc()')
  const [, threads] = await trace(page, () => call('run', ONCE), ['toplevel'])
  return longestTask(threads.page)
}
