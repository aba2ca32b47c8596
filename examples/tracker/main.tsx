/** @jsxImportSource react */
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createStore, type StoreError } from 'sidesaga'
import { showFailure } from '../common/failure.ts'
import { addInspectorButton } from '../common/inspector-button.ts'
import { Tracker } from './components/Tracker.tsx'
import { Provider } from './hooks.ts'
import { optimistic } from './predictions.ts'
import { initialState } from './state.ts'
import type { App } from './worker.ts'

function onError(error: StoreError): void {
  // Two tabs stored a change at once. The server has both.
  if (error.reason === 'conflict') void store.dispatch('issues/refresh')
  // The sagas have told the user of the server's failures.
  else if (error.name !== 'ApiError') showFailure(error)
}

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
const store = createStore<App>(initialState, worker, { optimistic, onError })
addInspectorButton(store)

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Provider store={store}>
      <Tracker />
    </Provider>
  </StrictMode>,
)
