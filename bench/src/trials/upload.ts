import { createStore } from 'sidesaga'
import { ownCode } from '../marks.ts'
import { makeRows, type Row } from '../workloads/rows.ts'
import { findDifference } from './compare.ts'
import { timed, type Trial } from './trial.ts'
import type { App } from './upload.worker.ts'
import UploadWorker from './upload.worker.ts?worker'

export interface UploadSettings {
  method: 'dispatch' | 'setState'
  size: number
}

/** Sends rows that the page has made to the worker, in place of an empty list. */
export async function open({ method, size }: UploadSettings): Promise<Trial> {
  const store = createStore<App>({ rows: [] }, new UploadWorker())
  const send = (rows: Row[]): Promise<unknown> =>
    method === 'dispatch' ? store.dispatch('replace', rows) : store.setState({ rows })
  let firstId = 0
  await store.ready

  return {
    async operate() {
      await send([])
      firstId += size
      const rows = ownCode(() => makeRows(size, firstId))
      return timed(() => send(rows))
    },
    async check() {
      const expected = makeRows(size, firstId)
      if ((await store.query('asText')) !== JSON.stringify(expected)) return 'the worker has other rows'
      const path = findDifference(store.getState().rows, expected)
      return path === undefined ? undefined : `state.rows${path} is wrong`
    },
  }
}
