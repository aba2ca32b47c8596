import { createStore, type Store } from 'sidesaga'
import { getRow, listRows } from 'sidesaga/table'
import { named } from '../../contenders/contender.ts'
import type { OpenKeeper } from './keeper.ts'
import type { App } from './mirrored.worker.ts'
import MirroredWorker from './mirrored.worker.ts?worker'

/** A store whose page has all its rows, once it has been told to make `size` of them. */
export async function openMirrored(size: number): Promise<Store<App>> {
  const store = createStore<App>({}, new MirroredWorker(named({ size })))
  await store.ready
  return store
}

export const sidesaga: OpenKeeper = async (size) => {
  const store = await openMirrored(size)
  await store.dispatch('fill')
  return {
    edit: (id, visits) => store.dispatch('edit', id, visits),
    add: (row) => store.dispatch('add', row),
    remove: (id) => store.dispatch('remove', id),
    get: (id) => getRow(store.getState().rows, id),
    list: () => listRows(store.getState().rows),
  }
}
