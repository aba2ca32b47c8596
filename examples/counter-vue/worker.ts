import { runStore } from 'sidesaga/worker'

const app = runStore({ add: (state, n: number) => ({ count: state.count + n }) }, { state: { count: 0 } })

export type App = typeof app
