import { findDifference } from './compare.ts'
import {
  editedRow,
  keyed,
  visitedRows,
  windowOf,
  type LiveJob,
  type LiveRow as Row,
  type OpenEngine,
} from './live/job.ts'
import { timed, type Trial } from './trial.ts'

/** Each is loaded on its own, so that no page holds the code of another. */
const engines = {
  derived: async () => (await import('./live/sidesaga.ts')).derived,
  plain: async () => (await import('./live/sidesaga.ts')).plain,
  table: async () => (await import('./live/sidesaga.ts')).table,
  tanstackLocal: async () => (await import('./live/tanstack.ts')).tanstackLocal,
  tanstackSynced: async () => (await import('./live/tanstack.ts')).tanstackSynced,
  tinybase: async () => (await import('./live/tinybase.ts')).tinybase,
} satisfies Record<string, () => Promise<OpenEngine>>

export interface LiveWindowSettings extends LiveJob {
  engine: keyof typeof engines
  operation: 'start' | 'edit'
}

/** A peer may add fields of its own to a row, or reorder them. */
const fieldsOf = (row: Row): unknown[] => [
  row.id,
  row.name,
  row.country,
  row.lat,
  row.lng,
  row.regions,
  row.visits,
]

/** Starts a live window, or edits one row under it. Either ends when the page has the new window. */
export async function open({ engine, operation, ...job }: LiveWindowSettings): Promise<Trial> {
  let hear: (rows: Row[]) => void
  const library = await (await engines[engine]())(job, (rows) => hear(rows))
  const unchecked: { edited?: Row; shown: Row[] }[] = []
  let expected: Row[] | undefined
  let steps = 0

  const run = (work: () => void, edited?: Row): Promise<number> =>
    timed(async () => {
      const shown = await new Promise<Row[]>((resolve) => {
        hear = (rows) => rows.length && (!edited || rows[0].visits === edited.visits) && resolve(rows)
        work()
      })
      unchecked.push({ edited, shown })
    })

  const start = (): Promise<number> => run(() => library.start())
  function edit(): Promise<number> {
    const edited = keyed(editedRow(++steps, job.size), job)
    return run(() => library.edit(edited.id, edited.visits), edited)
  }

  if (operation === 'edit') await start()
  return {
    operate: operation === 'edit' ? edit : start,
    check() {
      expected ??= windowOf(visitedRows(job))
      for (const { edited, shown } of unchecked.splice(0)) {
        // Visits only rise, so no row from outside the last window can enter but the edited one.
        if (edited) expected = windowOf([edited, ...expected.filter(({ id }) => id !== edited.id)])
        const path = findDifference(shown.map(fieldsOf), expected.map(fieldsOf))
        if (path !== undefined) return `window${path} is wrong`
      }
      return undefined
    },
  }
}
