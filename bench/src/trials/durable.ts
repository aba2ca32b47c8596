import { createStore } from 'sidesaga'
import type { App } from './durable.worker.ts'
import DurableWorker from './durable.worker.ts?worker'
import { editedRow } from './live/job.ts'
import { uuidOf, type UuidRow } from './tables/rows.ts'
import { timed, type Trial } from './trial.ts'

export interface DurableSettings {
  size: number
  /** One operation dispatches this action so many times. */
  action: 'plain' | 'queued'
  calls: number
  /** Whether it ends when the live window shows the last of them, or when all have resolved. */
  until: 'shown' | 'resolved'
  /** How many entries wait all along. */
  waiting?: number
}

/** Each edit takes a row of a stored table to the top of a live window. */
export async function open({ size, action, calls, until, waiting = 0 }: DurableSettings): Promise<Trial> {
  const store = createStore<App>({}, new DurableWorker())
  await store.dispatch('fill', size)
  let top: UuidRow | undefined
  let onWindow = (): void => {}
  store.watch('window', [], ([row]) => ((top = row), onWindow()))
  let edits = 0
  let problem: string | undefined

  function editRows(name: DurableSettings['action'], count: number): Promise<(string | undefined)[]> {
    const rows = Array.from({ length: count }, () => editedRow(++edits, size))
    return Promise.all(rows.map(({ id, visits }) => store.dispatch(name, uuidOf(id), visits)))
  }
  const isShown = (): boolean => top?.visits === editedRow(edits, size).visits
  await editRows('queued', waiting)
  await store.dispatch('save')

  return {
    async operate() {
      let resolved!: ReturnType<typeof editRows>
      const latency = await timed(() => {
        resolved = editRows(action, calls)
        if (until === 'resolved') return resolved
        return new Promise<void>((resolve) => (onWindow = () => void (isShown() && resolve())))
      })
      const ids = (await resolved).filter((id) => id !== undefined)
      // A waiting entry shows over a plain edit of its row.
      if (!waiting && !isShown()) problem ??= `edit ${edits} does not show`
      await Promise.all(ids.reverse().map((id) => store.dispatch('durable/cancel', id)))
      await store.dispatch('save')
      return latency
    },
    async check() {
      const { length } = await store.query('durable/pending')
      return problem ?? (length === waiting ? undefined : `${length} entries wait`)
    },
  }
}
