import { configureStore } from '@reduxjs/toolkit'
import { fromRedux } from 'sidesaga/redux'
import { runStore } from 'sidesaga/worker'
import { queries } from './actions.js'

runStore(fromRedux(configureStore({ reducer: () => ({}) }), { queries }))
