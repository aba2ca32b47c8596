import { createStore } from 'sidesaga'
import { named } from '../../contenders/contender.ts'
import type { OpenEngine } from './job.ts'
import type { App } from './sidesaga.worker.ts'
import RowsWorker from './sidesaga.worker.ts?worker'

const watching =
  (query: 'derived' | 'plain' | 'table'): OpenEngine =>
  async (job, onWindow) => {
    const store = createStore<App>({}, new RowsWorker(named(job)))
    await store.ready
    const shape = query === 'table' ? 'Table' : 'Array'
    return {
      start() {
        void store.dispatch(`load${shape}`)
        store.watch(query, [], onWindow)
      },
      edit: (id, visits) => void store.dispatch(`edit${shape}`, id, visits),
    }
  }

export const derived = watching('derived')
export const plain = watching('plain')
export const table = watching('table')
