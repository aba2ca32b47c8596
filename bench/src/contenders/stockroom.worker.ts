import createStore from 'stockroom/worker'
import { workerModel } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'

const { initial, patch } = workerModel()
const store = createStore(initial())

store.registerActions({
  advance: patch,
  advanceBy(_state: Stepped, steps: number) {
    for (let step = 0; step < steps; step++) store.setState(patch(store.getState()))
  },
})
