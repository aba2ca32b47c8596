import { createStore } from 'sidesaga'
import { named } from '../../contenders/contender.ts'
import type { OpenEngine } from './job.ts'
import type { App } from './sidesaga.worker.ts'
import RowsWorker from './sidesaga.worker.ts?worker'

const watching =
  (query: 'derived' | 'plain'): OpenEngine =>
  async (size, onWindow) => {
    const store = createStore<App>({}, new RowsWorker(named({ size })))
    await store.ready
    return {
      start() {
        void store.dispatch('load')
        store.watch(query, [], onWindow)
      },
      edit: (id, visits) => void store.dispatch('edit', id, visits),
    }
  }

export const derived = watching('derived')
export const plain = watching('plain')
