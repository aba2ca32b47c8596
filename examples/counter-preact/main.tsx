import { withTypes } from '@sidesaga/preact'
import { render } from 'preact'
import { createStore } from 'sidesaga'
import type { App } from './worker.ts'

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
export const store = createStore<App>({ count: 0 }, worker)
const { Provider, useSelector, useDispatch } = withTypes<App>()

function Counter() {
  const count = useSelector((state) => state.count)
  const dispatch = useDispatch()
  return <button onClick={() => dispatch('add', 1)}>Count: {count}</button>
}

render(
  <Provider store={store}>
    <Counter />
  </Provider>,
  document.getElementById('app')!,
)
