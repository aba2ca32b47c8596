import { createStore } from 'sidesaga'
import { reduxDevtools } from 'sidesaga/devtools'
import { installExtension } from './extension.js'

installExtension(document.getElementById('monitor'), { denylist: 'tick' })

const store = createStore({}, new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }))
store.subscribe(({ state }) => (document.getElementById('state').textContent = state.count))
reduxDevtools(store)
window.store = store
