/* What the cases can use inside the page. */
import { createStore, supervise, type AnyApp, type PageOptions, type Store, type StoreError } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { indexedDb } from 'sidesaga/persist'
import { listRows } from 'sidesaga/table'
import { defineStore } from 'sidesaga/worker'
import type { Setup, State } from './app.ts'

export { createStore, supervise, transfer } from 'sidesaga'
export { createInlineStore } from 'sidesaga/inline'
export { indexedDb } from 'sidesaga/persist'
export { defineStore, slice } from 'sidesaga/worker'
export { format1 } from './format-1.ts'
export { format2, stateOfFormat2 } from './format-2.ts'
export { dump, plant, settled } from './raw-database.ts'
export { nest, oddities, spell, spellStorables, storables } from './values.ts'

export interface Options extends Setup {
  script?: string
  isShared?: boolean
  isSupervised?: boolean
  page?: PageOptions
}

export interface Opened {
  store: Store<AnyApp<State>>
  /** What `onError` has heard. */
  errors: StoreError[]
  /** Oldest first. */
  workers: (Worker | SharedWorker)[]
  restart: () => void
}

let latest: Opened

/** The store that this page opened last, for cases that come back to a tab. */
export const current = (): Opened => latest

export function open({
  script = '/store.worker.js',
  isShared,
  isSupervised,
  page,
  ...setup
}: Options = {}): Opened {
  const errors: StoreError[] = []
  const workers: Opened['workers'] = []
  function createWorker(): Worker | SharedWorker {
    const worker = new (isShared ? SharedWorker : Worker)(script, {
      type: 'module',
      name: JSON.stringify(setup),
    })
    workers.push(worker)
    return worker
  }
  const supervisor = supervise(createWorker)
  const options = { onError: (error: StoreError) => void errors.push(error), ...page }
  const store = createStore({} as State, isSupervised ? supervisor : createWorker(), options)
  return (latest = { store, errors, workers, restart: supervisor.restart })
}

/** Opens a store, and gives its state once it is ready. */
export async function stateOnOpening(options: Options): Promise<State> {
  const { store } = open(options)
  await store.ready
  return store.getState()
}

/** All that a database holds, as a store with no initial state finds it. */
export async function stored(name: string, version = 1): Promise<Record<string, unknown>> {
  const store = createInlineStore({}, defineStore({}), { persist: indexedDb({ name, version }) })
  await store.ready
  store.destroy()
  return store.getState() as Record<string, unknown>
}

/** What a promise rejects with, as plain data. Throws if it resolves. */
export const failureOf = (promise: Promise<unknown>): Promise<StoreError> =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection.')),
    (error: StoreError) => Object.assign({ name: error.name, message: error.message }, error),
  )

export const rowCounts = ({ counters }: State): number[] =>
  counters ? listRows(counters).map(({ count }) => count) : []

export const codes = (errors: StoreError[]): unknown[] => errors.map(({ code }) => code)

export async function until(isMet: () => unknown): Promise<void> {
  while (!(await isMet())) await new Promise((resolve) => setTimeout(resolve, 10))
}

/** What the worker has done. */
export const seen = (store: Opened['store']) =>
  store.query('seen') as Promise<{ written: string[]; countRuns: number; waiting: number }>
