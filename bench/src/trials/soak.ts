import { createStore } from 'sidesaga'
import { times } from '../workloads/rows.ts'
import type { App } from './soak.worker.ts'
import SoakWorker from './soak.worker.ts?worker'
import { timed, type Trial } from './trial.ts'

const WAVE = 1000
const actions = ['plain', 'async', 'saga', 'keyed'] as const

/** Dispatches every kind of action, in waves that each wait for the one before. */
export async function open({ dispatches }: { dispatches: number }): Promise<Trial> {
  const store = createStore<App>({ count: 0, last: { id: 0 } }, new SoakWorker())
  let sent = 0
  let observed = 0
  store.observe(({ count }) => (observed = count))
  await store.ready

  async function soak(): Promise<void> {
    for (let done = 0; done < dispatches; done += WAVE) {
      await Promise.all(times(WAVE, (index) => store.dispatch(actions[index % actions.length], ++sent)))
    }
  }

  return {
    operate: () => timed(soak),
    check: () => (observed === sent ? undefined : `counted ${observed} of ${sent} dispatches`),
  }
}
