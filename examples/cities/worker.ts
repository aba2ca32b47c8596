import { runStore } from 'sidesaga/worker'
import { definition } from './definition.ts'

const app = runStore(definition)

export type App = typeof app
