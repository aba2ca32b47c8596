import { runStore } from 'sidesaga/worker'
import { count, initial } from './pending-state.ts'

const app = runStore({ count }, { state: initial })

export type App = typeof app
