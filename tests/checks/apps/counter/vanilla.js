import { label, store } from './store.js'

const button = document.createElement('button')
const output = document.createElement('output')
document.getElementById('app').append(button, output)

button.onclick = () => store.dispatch('add', 1)
store.subscribe(({ state }) => (button.textContent = label(state)))
store.watch('mode', [], (mode) => (output.textContent = mode))
