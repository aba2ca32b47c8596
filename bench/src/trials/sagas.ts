import { createStore } from 'sidesaga'
import ReduxSagaWorker from './redux-saga.worker.ts?worker'
import type { App } from './sagas.worker.ts'
import SagaWorker from './sagas.worker.ts?worker'
import type { Trial } from './trial.ts'

export interface SagaSettings {
  runtime: 'sidesaga' | 'redux-saga'
  program: 'effects' | 'forks' | 'mixed'
  count: number
  /** Tasks that wait in `take` all the while. */
  waiting?: number
}

/** The worker does the timing, so that the round trip does not weigh on a short saga. */
type Run = () => Promise<{ total: number; ms: number }>

async function onSidesaga({ program, count, waiting = 0 }: SagaSettings): Promise<Run> {
  const store = createStore<App>({}, new SagaWorker())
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
export async function open(settings: SagaSettings): Promise<Trial> {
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
