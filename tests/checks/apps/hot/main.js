import { createStore, supervise } from 'sidesaga'
import { label } from './both.js'
import ImportedWorker from './worker.js?worker'

const dedicated = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
const shared = () => new SharedWorker(new URL('./worker.js', import.meta.url), { type: 'module' })
const workers = {
  dedicated,
  shared,
  imported: () => new ImportedWorker(),
  supervised: () => (window.supervisor = supervise(dedicated)),
  'supervised-shared': () => supervise(shared),
  redux: () => new Worker(new URL('./redux.js', import.meta.url), { type: 'module' }),
}

document.title = label
window.store = createStore({}, workers[location.hash.slice(1)]())
window.store.watch('step', [], (step) => (window.step = step))
