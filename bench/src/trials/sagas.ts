import { createStore } from 'sidesaga'
import { pick } from '../workloads/rows.ts'
import ReduxSagaWorker from './redux-saga.worker.ts?worker'
import type { App } from './sagas.worker.ts'
import SagaWorker from './sagas.worker.ts?worker'
import { timed, type Trial } from './trial.ts'

export interface SagaSettings {
  runtime: 'sidesaga' | 'redux-saga'
  program: 'effects' | 'forks' | 'mixed'
  count: number
  /** Tasks that wait in `take` all the while. */
  waiting?: number
}

/** The worker does the timing, so that the round trip does not weigh on a short saga. */
type Run = () => Promise<{ total: number; ms: number }>

const state = { one: 1, total: 0, spins: 0, stops: 0 }

async function onSidesaga({ program, count, waiting = 0 }: SagaSettings): Promise<Run> {
  const store = createStore<App>(state, new SagaWorker())
  await store.dispatch('park', waiting)
  return () => store.dispatch('run', program, count)
}

function onReduxSaga({ program, count }: SagaSettings): Run {
  const worker = new ReduxSagaWorker()
  return () =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data)
      worker.postMessage([program, count])
    })
}

/** Runs a saga in a worker. Each of its effects, or forks, adds one to its result. */
export async function sagaTrial(settings: SagaSettings): Promise<Trial> {
  const run = settings.runtime === 'sidesaga' ? await onSidesaga(settings) : onReduxSaga(settings)
  let problem: string | undefined
  return {
    async operate() {
      const { total, ms } = await run()
      if (total !== settings.count) problem = `counted to ${total}, not ${settings.count}`
      return ms
    },
    check: () => problem,
  }
}

/** Times a busy saga from `cancel()` on the page until its dispatch has settled there. */
export async function stopTrial(_settings: undefined): Promise<Trial> {
  const store = createStore<App>(state, new SagaWorker())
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
