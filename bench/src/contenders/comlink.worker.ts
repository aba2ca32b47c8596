import { expose } from 'comlink'
import { legacy_createStore as createStore, type Action } from 'redux'
import { workerModel } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'

const { initial, next } = workerModel()
const store = createStore((state: Stepped = initial(), { type }: Action) =>
  type === 'advance' ? next(state) : state,
)

const api = {
  dispatch: (action: Action): void => void store.dispatch(action),
  dispatchMany(action: Action, count: number): void {
    for (let done = 0; done < count; done++) store.dispatch(action)
  },
  /** Pushes each state, which saves the round trip of a remote `getState`. */
  subscribe(listener: (state: Stepped) => void): void {
    store.subscribe(() => listener(store.getState()))
    listener(store.getState())
  },
}

expose(api)

export type Api = typeof api
