import { createStore, supervise } from 'sidesaga'

export const store = createStore(
  { count: 0, status: 'starting' },
  supervise(() => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })),
)

export const label = (state) => `${state.count} ${state.status}`
