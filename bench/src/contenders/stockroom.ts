import createStore from 'stockroom'
import type { Stepped } from '../workloads/workload.ts'
import { named, type Contender } from './contender.ts'
import StoreWorker from './stockroom.worker.ts?worker'

export const stockroom: Contender = (job, onState) => {
  const store = createStore<Stepped>(new StoreWorker(named(job)))
  store.subscribe(onState)
  return { advance: store.action('advance'), advanceBy: store.action('advanceBy') }
}
