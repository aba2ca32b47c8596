import { modelOf } from '../workloads/index.ts'
import type { Contender } from './contender.ts'

/** No library and no worker: the same reducer, called on the page. */
export const noWorker: Contender = (job, onState) => {
  const { initial, next } = modelOf(job)
  let state = initial()
  onState(state)

  function advanceBy(steps: number): void {
    for (let step = 0; step < steps; step++) {
      state = next(state)
      onState(state)
    }
  }
  return { advance: () => advanceBy(1), advanceBy }
}
