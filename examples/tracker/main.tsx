/** @jsxImportSource react */
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createStore, type StoreError } from 'sidesaga'
import { showFailure } from '../common/failure.ts'
import { addInspectorButton } from '../common/inspector-button.ts'
import { Tracker } from './components/Tracker.tsx'
import { Provider } from './hooks.ts'
import { initialState, view } from './state.ts'
import type { App } from './worker.ts'

/** The page has a place for each of the server's failures, and the feed makes up for a conflict. */
function onError(error: StoreError): void {
  if (error.name !== 'Refusal' && error.name !== 'ApiError' && error.reason !== 'conflict') showFailure(error)
}

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
const store = createStore<App>(view(initialState), worker, { onError })
addInspectorButton(store)

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Provider store={store}>
      <Tracker />
    </Provider>
  </StrictMode>,
)
