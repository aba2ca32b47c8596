import { createStore, predictions } from 'sidesaga'
import { findDifference } from './compare.ts'
import { count, fieldFor, initial } from './pending-state.ts'
import type { App } from './pending.worker.ts'
import PendingWorker from './pending.worker.ts?worker'
import { timed, type Trial } from './trial.ts'

export interface PendingSettings {
  kind: 'setState' | 'setIn' | 'prediction'
  size: number
}

/** Makes `size` changes in one loop, so that all are pending at once, while an observer reads each state. */
export async function open({ kind, size }: PendingSettings): Promise<Trial> {
  const store = createStore<App>(initial, new PendingWorker(), { optimistic: predictions({ count }) })
  const expected = structuredClone(initial)
  let steps = 0
  let observed: unknown
  await store.ready
  store.observe((state) => (observed = state))

  function change(): Promise<unknown> {
    const field = fieldFor(++steps)
    if (kind === 'setState') return store.setState({ text: ++expected.text })
    const value = ++expected.fields[field]
    return kind === 'setIn' ? store.setIn(['fields', field], value) : store.dispatch('count', field)
  }

  return {
    operate: () => timed(() => Promise.all(Array.from({ length: size }, change))),
    check() {
      const path = findDifference(observed, expected)
      return path === undefined ? undefined : `state${path} is wrong`
    },
  }
}
