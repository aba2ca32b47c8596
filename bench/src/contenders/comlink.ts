import { proxy, wrap } from 'comlink'
import type { Api } from './comlink.worker.ts'
import StoreWorker from './comlink.worker.ts?worker'
import { named, type Contender } from './contender.ts'

export const comlink: Contender = async (job, onState) => {
  const { dispatch, dispatchMany, subscribe } = wrap<Api>(new StoreWorker(named(job)))
  await subscribe(proxy(onState))
  return {
    advance: () => void dispatch({ type: 'advance' }),
    advanceBy: (steps) => void dispatchMany({ type: 'advance' }, steps),
  }
}
