import { createStore } from 'worker-store'
import { modelOf } from '../workloads/index.ts'
import { named, type Contender } from './contender.ts'
import StoreWorker from './worker-store.worker.ts?worker'

export const workerStore: Contender = (job, onState) => {
  const store = createStore(modelOf(job).initial(), new StoreWorker(named(job)))
  // The first call, which has no action, only repeats the page's own initial state.
  store.subscribe(({ state, action }) => action && onState(state))
  return {
    advance: () => store.dispatch('advance'),
    advanceBy: (steps) => store.dispatch('advanceBy', steps),
  }
}
