import { runStore } from 'sidesaga/worker'
import { definition } from './definition.js'

runStore(definition)
