import { runStore } from 'sidesaga/worker'

runStore({ add: (state, n) => ({ count: state.count + n }) })
