import { modelOf, type Job } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'
import { findDifference } from './compare.ts'
import { timed, type Trial } from './trial.ts'

export interface YardstickSettings extends Job {
  /** One `structuredClone` of the state, or one spread of its `table.entities`. */
  copy: 'clone' | 'spread'
}

/** Copies, on the page, the state that one operation of a workload leaves there. */
export function open({ copy, ...job }: YardstickSettings): Trial {
  const { initial, next, view, pace } = modelOf(job)
  let state: Stepped & { table?: { entities: object } } = initial()
  for (let step = 0; step <= (pace?.untimedSteps ?? 0); step++) state = next(state)
  const original = copy === 'spread' ? state.table?.entities : (view?.(state) ?? state)
  let result: unknown
  return {
    operate: () =>
      timed(async () => (result = copy === 'spread' ? { ...original } : structuredClone(original))),
    check: () => (findDifference(result, original) === undefined ? undefined : 'the copy is wrong'),
  }
}
