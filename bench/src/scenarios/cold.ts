import type { WorkloadName } from '../workloads/index.ts'
import { floorOn, peerOn, sidesagaOn } from './entrants.ts'
import { BEST_PEER, FLOOR, target, type Scenario, type Target } from './scenario.ts'

const FIRST = 5

/** Of the peers, only stockroom comes close on these when warm. */
function firstFew(workload: WorkloadName, title: string, goal: Target): Scenario {
  const job = { workload, size: 0 }
  const rival = goal.against === FLOOR ? floorOn(job) : peerOn(job, 'stockroom', 'stockroom')
  return {
    id: `cold-${workload}`,
    title: `${title}, the first ${FIRST} times`,
    entrants: [sidesagaOn(job), rival],
    metrics: ['cpu', 'latency'],
    targets: [goal],
    publish: [goal.metric],
    cold: true,
    budget: { least: FIRST, most: FIRST },
    rounds: (asked) => asked + 2,
  }
}

/** The small cases in a fresh page, before the compiler has optimized anything. */
export const cold: Scenario[] = [
  firstFew('increment', 'One increment', target('latency', 3, FLOOR)),
  firstFew('burst', '10,000 dispatches', target('cpu', 1 / 3, BEST_PEER)),
  firstFew('puts', '20,000 puts', target('cpu', 1 / 10, BEST_PEER)),
]
