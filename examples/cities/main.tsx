import { render } from 'preact'
import { addInspectorButton } from '../common/inspector-button.ts'
import { Cities } from './Cities.tsx'
import { openStore, Provider, type Thread } from './store.ts'

function show(thread: Thread, store: ReturnType<typeof openStore>): void {
  function move(to: Thread): void {
    show(to, openStore(to, store.getState()))
    store.destroy()
  }
  addInspectorButton(store)
  render(
    <Provider store={store}>
      <Cities thread={thread} onMove={move} />
    </Provider>,
    document.getElementById('app')!,
  )
}

show('worker', openStore('worker'))
