import { createStore } from 'sidesaga'
import type { App } from './worker.ts'

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
export const store = createStore<App>({ count: 0 }, worker)
const button = document.querySelector('button')!

button.onclick = () => store.dispatch('add', 1)
store.subscribe(({ state }) => {
  button.textContent = `Count: ${state.count}`
})
