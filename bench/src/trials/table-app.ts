import { createStore } from 'sidesaga'
import { named } from '../contenders/contender.ts'
import { findDifference } from './compare.ts'
import { editedRow, windowOf } from './live/job.ts'
import { countsOf, rowsOf, type AppSettings } from './tables/app-job.ts'
import type { App } from './tables/app.worker.ts'
import AppWorker from './tables/app.worker.ts?worker'
import { uuidOf, type UuidRow } from './tables/rows.ts'
import { timed, type Trial } from './trial.ts'

/** Edits one row as an undo step. With `hasAll`, that ends once it is stored, and the page has the new window and counts. */
export async function open(settings: AppSettings): Promise<Trial> {
  const { size, hasAll } = settings
  const store = createStore<App>({}, new AppWorker(named(settings)))
  await store.dispatch('fill')
  const live: { window?: UuidRow[]; counts?: Record<string, number> } = {}
  if (hasAll) {
    store.watch('window', [], (rows) => (live.window = rows))
    store.watch('counts', [], (counts) => (live.counts = counts))
    await store.query('counts')
  }
  const edits: { id: number; visits: number }[] = []

  function expected(): Required<typeof live> {
    const rows = rowsOf(size)
    for (const { id, visits } of edits) rows[id].visits = visits
    return { window: windowOf(rows), counts: countsOf(rows) }
  }
  const queried = async (): Promise<typeof live> => ({
    window: await store.query('window'),
    counts: await store.query('counts'),
  })

  return {
    operate() {
      const edit = editedRow(edits.length + 1, size)
      const id = uuidOf(edit.id)
      edits.push(edit)
      return timed(() => store.dispatch('edit', id, edit.visits))
    },
    /** Takes back the last edit, or without `hasAll` all of them. */
    async check() {
      const path = hasAll ? findDifference(live, expected()) : undefined
      if (path !== undefined) return `live${path} is wrong`
      for (const _undone of edits.splice(hasAll ? -1 : 0)) await store.dispatch('history/undo')
      const undonePath = findDifference(await queried(), expected())
      return undonePath === undefined ? undefined : `after undo, ${undonePath.slice(1)} is wrong`
    },
  }
}
