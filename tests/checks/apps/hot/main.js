import { createStore, supervise } from 'sidesaga'
import { label } from './both.js'
import ImportedWorker from './worker.js?worker'
import sharedUrl from './worker.js?sharedworker&url'
// The scan for dependencies must take neither this comment for code, nor a URL for the name of a package:
// import Gone from './gone.js?worker'

const dedicated = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
const shared = () => new SharedWorker(new URL('./worker.js', import.meta.url), { type: 'module' })
const workers = {
  dedicated,
  shared,
  'by-url': () => new SharedWorker(sharedUrl, { type: 'module' }),
  bare: () => new Worker(new URL('worker', import.meta.url), { type: 'module' }),
  imported: () => new ImportedWorker(),
  supervised: () => (window.supervisor = supervise(dedicated)),
  'supervised-shared': () => supervise(shared),
  redux: () => new Worker(new URL('./redux.js', import.meta.url), { type: 'module' }),
}

document.title = label
window.store = createStore({}, workers[location.hash.slice(1)]())
window.store.watch('step', [], (step) => (window.step = step))
