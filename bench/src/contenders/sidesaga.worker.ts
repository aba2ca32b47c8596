import { put, runStore } from 'sidesaga/worker'
import { workerModel } from '../workloads/index.ts'

const { initial, patch, view } = workerModel()

const app = runStore(
  {
    advance: (state) => patch(state),
    *advanceBy(_state, steps: number) {
      for (let step = 0; step < steps; step++) yield* put(patch)
    },
  },
  { state: initial(), view },
)

export type App = typeof app
