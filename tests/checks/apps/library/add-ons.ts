import { configureStore } from '@reduxjs/toolkit'
import { inspector } from '@sidesaga/inspector'
import { supervise } from 'sidesaga'
import { record } from 'sidesaga/devtools'
import { indexedDb, saved } from 'sidesaga/persist'
import { bundlerProxy, fromRedux } from 'sidesaga/redux'
import { store } from './page.js'

export const supervised = supervise(() => new Worker('./worker.js'))
export const recording = record(store)
export const removePanel = inspector(store)
export const log = recording.stop()
export const persistence = indexedDb({ name: 'app', version: 1 })
export const redux = fromRedux(configureStore({ reducer: () => ({ count: 0 }) }))
export const proxy = bundlerProxy(store)

export function* save() {
  yield* saved()
}
