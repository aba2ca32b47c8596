import { inspector } from '@sidesaga/inspector'
import { store } from './store.js'
import './vanilla.js'

inspector(store)
