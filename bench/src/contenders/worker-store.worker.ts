import { put, runStore } from 'worker-store/worker'
import { workerModel } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'

const { patch, next } = workerModel()

runStore({
  advance: patch,
  *advanceBy(state: Stepped, steps: number) {
    for (let step = 0; step < steps; step++) yield put((state = next(state)))
  },
})
