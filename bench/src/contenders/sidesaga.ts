import { createStore } from 'sidesaga'
import { named, type Contender } from './contender.ts'
import type { App } from './sidesaga.worker.ts'
import StoreWorker from './sidesaga.worker.ts?worker'

const listeningWith =
  (method: 'observe' | 'subscribe'): Contender =>
  async (job, onState) => {
    const store = createStore<App>({ step: 0 }, new StoreWorker(named(job)))
    await store.ready
    if (method === 'subscribe') {
      store.subscribe(({ state }) => onState(state))
    } else {
      store.observe(onState)
      onState(store.getState())
    }
    return {
      advance: () => void store.dispatch('advance'),
      advanceBy: (steps) => void store.dispatch('advanceBy', steps),
    }
  }

export const sidesaga = listeningWith('observe')
export const sidesagaSubscribe = listeningWith('subscribe')
