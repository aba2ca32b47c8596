// A form for tests/browser/forms, which builds it for React as it is, and for Preact through aliases.
import { withTypes } from '@sidesaga/react'
import { createRoot } from 'react-dom/client'
import { createStore, predictions } from 'sidesaga'
import { move, state, toggle } from './actions.ts'
import type { App } from './worker.ts'

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
const store = createStore<App>(state, worker, { optimistic: predictions({ toggle, move }) })
const { Provider, useAction, useField, useSelector } = withTypes<App>()

function Form() {
  const [title, setTitle] = useField('form', 'title')
  const [volume, setVolume] = useField('volume')
  const { done, order } = useSelector((all) => all)
  const [block, { pending }] = useAction('block')
  return (
    <>
      <button onClick={() => block()}>{pending ? 'Busy' : 'Block'}</button>
      <input type="text" value={title} onChange={(event) => setTitle(event.currentTarget.value)} />
      <input type="range" value={volume} onChange={(event) => setVolume(event.currentTarget.valueAsNumber)} />
      <output>{volume}</output>
      <input type="checkbox" checked={done} onChange={() => store.dispatch('toggle')} />
      <ul>
        {order.map((item, at) => (
          <li
            key={item}
            draggable
            onDragStart={(event) => event.dataTransfer.setData('text', item)}
            onDragOver={(event) => event.preventDefault()}
            onDrop={(event) => store.dispatch('move', event.dataTransfer.getData('text'), at)}
          >
            {item}
          </li>
        ))}
      </ul>
    </>
  )
}

Object.assign(globalThis, { store })
await store.ready
createRoot(document.querySelector('main')!).render(
  <Provider store={store}>
    <Form />
  </Provider>,
)
