import { shapeWorkloads } from './shapes.ts'
import { storeWorkloads } from './stores.ts'
import type { Stepped, Workload } from './workload.ts'

const workloads = { ...storeWorkloads, ...shapeWorkloads }

export type WorkloadName = keyof typeof workloads

/** Names a workload at one size. A worker gets it as JSON, in its `name`. */
export interface Job {
  workload: WorkloadName
  size: number
}

/** A workload bound to its size, with the step number kept in its state. */
export interface Model extends Omit<Workload, 'initial' | 'reduce'> {
  initial(this: void): Stepped
  /** The patch of the next step. */
  patch(this: void, state: Stepped): Stepped
  /** The state after the next step. */
  next(this: void, state: Stepped): Stepped
}

export function modelOf({ workload, size }: Job): Model {
  const definition: Workload = workloads[workload]
  const patch = (state: Stepped): Stepped => {
    const step = state.step + 1
    return Object.assign(definition.reduce(state, step, size), { step })
  }
  return {
    ...definition,
    initial: () => ({ ...definition.initial(size), step: 0 }),
    patch,
    next: (state) => ({ ...state, ...patch(state) }),
  }
}

/** The model that the page chose for this worker. */
export const workerModel = (): Model => modelOf(JSON.parse(self.name))
