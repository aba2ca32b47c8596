import { createStore, supervise, type StoreError } from 'sidesaga'
import type { App } from './worker.ts'

/** The options of the storage, which the worker gets as its name. */
const name = decodeURIComponent(location.search.slice(1))
const worker = supervise(
  () => new SharedWorker(new URL('./worker.ts', import.meta.url), { type: 'module', name }),
)
const errors: StoreError[] = []
const store = createStore<App>({ notes: [] }, worker, { onError: (error) => errors.push(error) })

const app = {
  /** Gives the reason if the note was not stored. */
  note: (text: string) =>
    store.dispatch('note', text).then(
      () => 'stored',
      ({ reason }: StoreError) => reason,
    ),
  notes: () => store.ready.then(() => store.getState().notes),
  heard: () => [...new Set(errors.map(({ reason }) => reason))],
}

export type DeployedApp = typeof app

Object.assign(globalThis, { app })
