import { createStore, type Store } from 'sidesaga'
import { named } from '../contenders/contender.ts'
import BareWorker from './bare-database.worker.ts?worker'
import { findDifference } from './compare.ts'
import { afterEdits, type Settings } from './storage-rows.ts'
import type { App } from './storage.worker.ts'
import StorageWorker from './storage.worker.ts?worker'
import { timed, type Trial } from './trial.ts'

const MS_BETWEEN_EDITS = 100
/** Long enough for a snapshot that is due to have been written. */
const MS_TO_SETTLE = 1500

export interface Job extends Settings {
  job: keyof typeof jobs
  /** How many edits come before the measurement, and in how many writes. One each would take minutes. */
  edits?: number
  writes?: number
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

async function opened(settings: Settings): Promise<Store<App>> {
  const store = createStore<App>({ rows: [] }, new StorageWorker(named(settings)))
  await store.ready
  return store
}

async function filled(settings: Job): Promise<Store<App>> {
  const store = await opened(settings)
  await store.dispatch('fill')
  await store.dispatch('save')
  const { edits = 0, writes = 0 } = settings
  for (let write = 1; write <= writes; write++)
    await store.dispatch('save', (write * edits) / writes, edits / writes)
  return store
}

function compare(rows: unknown, settings: Settings, edits: number): string | undefined {
  const path = findDifference(rows, afterEdits(settings, edits))
  return path === undefined ? undefined : `rows${path} is wrong`
}

/** Checks what another worker finds in the database, or where there is none, the store's own state. */
async function checkStored(
  store: Store<App>,
  settings: Settings,
  edits: number,
): Promise<string | undefined> {
  await store.dispatch('save')
  const reader = settings.name ? await opened(settings) : store
  if (reader !== store) reader.destroy()
  return compare(reader.getState().rows, settings, edits)
}

async function editing(settings: Job, action: 'edit' | 'save', pause: number): Promise<Trial> {
  const store = await filled(settings)
  let edits = 0
  return {
    async operate() {
      if (pause) await sleep(pause)
      return timed(() => store.dispatch(action, ++edits))
    },
    check: () => checkStored(store, settings, edits),
  }
}

/** Starts a worker without the library, and gives the data of its first message. */
function runBare(settings: Settings, fills: boolean): Promise<unknown> {
  const worker = new BareWorker(named({ ...settings, fills }))
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = reject
  }).finally(() => worker.terminate())
}

const jobs = {
  /** Each edit waits until it is stored. */
  save: (settings: Job) => editing(settings, 'save', 0),

  /** Edits come at a typist's pace, and wait only for their answer. */
  type: (settings: Job) => editing(settings, 'edit', MS_BETWEEN_EDITS),

  async reopen(settings: Job): Promise<Trial> {
    ;(await filled(settings)).destroy()
    let store: Store<App>
    return {
      operate: () => timed(async () => (store = await opened(settings))).finally(() => store.destroy()),
      check: () => compare(store.getState().rows, settings, settings.edits ?? 0),
    }
  },

  async 'reopen bare'(settings: Job): Promise<Trial> {
    await runBare(settings, true)
    let rows: unknown
    return {
      operate: () => timed(async () => (rows = await runBare(settings, false))),
      check: () => compare(rows, settings, 0),
    }
  },

  /** The figure is what the browser counts against the origin's quota. */
  async weigh(settings: Job): Promise<Trial> {
    const store = await filled(settings)
    return {
      operate: () => timed(() => sleep(MS_TO_SETTLE)),
      figures: async () => ({ disk: ((await navigator.storage.estimate()).usage ?? NaN) / 1e6 }),
      check: () => checkStored(store, settings, settings.edits ?? 0),
    }
  },
}

export const open = (settings: Job): Promise<Trial> => jobs[settings.job](settings)
