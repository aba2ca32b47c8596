import { create } from 'coaction'
import type { Stepped } from '../workloads/workload.ts'
import StoreWorker from './coaction.worker.ts?worker'
import { named, type Client, type Contender } from './contender.ts'

/** coaction takes either changes to a draft or a new value, and neither is always the faster. */
export type Idiom = 'draft' | 'replace'

const using =
  (idiom: Idiom): Contender =>
  (job, onState) => {
    // On the page coaction needs only the methods' names: it forwards each call to the worker.
    const store = create<Stepped & Client>(() => ({ step: 0, advance() {}, advanceBy() {} }), {
      worker: new StoreWorker(named({ ...job, idiom })),
    })
    store.subscribe(() => onState(store.getPureState()))
    return {
      advance: () => void store.getState().advance(),
      advanceBy: (steps) => void store.getState().advanceBy(steps),
    }
  }

export const coactionDraft = using('draft')
export const coactionReplace = using('replace')
