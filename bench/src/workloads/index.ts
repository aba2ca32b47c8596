import { ownCode } from '../marks.ts'
import { changeWorkloads } from './changes.ts'
import { entityWorkloads } from './entities.ts'
import { loadWorkloads } from './loads.ts'
import { refetchWorkloads } from './refetches.ts'
import { shapeWorkloads } from './shapes.ts'
import { smallWorkloads } from './small.ts'
import { storeWorkloads } from './stores.ts'
import type { Stepped, Workload } from './workload.ts'

const workloads = {
  ...storeWorkloads,
  ...smallWorkloads,
  ...shapeWorkloads,
  ...loadWorkloads,
  ...refetchWorkloads,
  ...entityWorkloads,
  ...changeWorkloads,
}

export type WorkloadName = keyof typeof workloads

/** Names a workload at one size. A worker gets it as JSON, in its `name`. */
export interface Job {
  workload: WorkloadName
  size: number
  /** Marks the reducer and the view as the user's own code, which costs some microseconds for each call. */
  marked?: boolean
}

/** A workload bound to its size, with the step number kept in its state. */
export interface Model extends Omit<Workload, 'initial' | 'reduce' | 'view'> {
  initial(this: void): Stepped
  /** The patch of the next step. */
  patch(this: void, state: Stepped): Stepped
  /** The state after the next step. */
  next(this: void, state: Stepped): Stepped
  view?: (state: Stepped) => Stepped
}

export function modelOf({ workload, size, marked }: Job): Model {
  const definition: Workload = workloads[workload]
  const asOwnCode = (work: (state: Stepped) => Stepped): typeof work =>
    marked ? (state) => ownCode(() => work(state)) : work

  const patch = asOwnCode((state) => {
    const step = state.step + 1
    return Object.assign(definition.reduce(state, step, size), { step })
  })
  return {
    ...definition,
    initial: () => ({ ...definition.initial(size), step: 0 }),
    patch,
    next: (state) => ({ ...state, ...patch(state) }),
    view: definition.view && asOwnCode((state) => ({ ...definition.view?.(state), step: state.step })),
  }
}

/** The model that the page chose for this worker. */
export const workerModel = (): Model => modelOf(JSON.parse(self.name))
