import { createStore } from 'sidesaga'
import { pick } from '../workloads/rows.ts'
import type { App } from './sagas.worker.ts'
import SagaWorker from './sagas.worker.ts?worker'
import { timed, type Trial } from './trial.ts'

/** Times a busy saga from `cancel()` on the page until its dispatch has settled there. */
export async function open(): Promise<Trial> {
  const store = createStore<App>({}, new SagaWorker())
  await store.ready
  let runs = 0
  let cancellations = 0
  const countCancellation = (error: { code?: string }): void => {
    if (error.code === 'CANCELLED') cancellations++
  }
  return {
    async operate() {
      const spinning = store.dispatch('spin')
      // The wait varies, so that the cancellation meets the saga at every point of its time slice.
      const wait = 10 + pick(++runs, 10)
      do await new Promise((resolve) => setTimeout(resolve, wait))
      while (store.getState().spins < runs)
      return timed(() => {
        spinning.cancel()
        return spinning.catch(countCancellation)
      })
    },
    check() {
      const { stops } = store.getState()
      if (stops === runs && cancellations === runs) return undefined
      return `of ${runs} sagas, ${cancellations} were cancelled and ${stops} cleaned up`
    },
  }
}
