import assert from 'node:assert/strict'
import { Worker } from 'node:worker_threads'
import { configureStore } from '@reduxjs/toolkit'
import { createStore } from 'sidesaga'
import { record, replay } from 'sidesaga/devtools'
import { createInlineStore } from 'sidesaga/inline'
import { fromRedux } from 'sidesaga/redux'
import { definition } from './definition.js'

const threaded = createStore({ count: 0 }, new Worker(new URL('./worker.js', import.meta.url)))
const recording = record(threaded)
await threaded.dispatch('add', 2)

const inline = createInlineStore({ count: 0 }, definition)
await replay(inline, recording.stop())

const reducer = (state = { count: 0 }, { n = 0 }) => ({ count: state.count + n })
const redux = createInlineStore({ count: 0 }, fromRedux(configureStore({ reducer })))
await redux.dispatch({ type: 'add', n: 2 })

for (const store of [threaded, inline, redux]) {
  assert.deepEqual(store.getState(), { count: 2 })
  store.destroy()
}
