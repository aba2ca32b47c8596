/** @jsxImportSource react */
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createStore } from 'sidesaga'
import { showFailure } from '../common/failure.ts'
import { addInspectorButton } from '../common/inspector-button.ts'
import { Provider } from './hooks.ts'
import { Search } from './Search.tsx'
import { ServerLog } from './ServerLog.tsx'
import { initialState } from './state.ts'
import type { App } from './worker.ts'

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
const store = createStore<App>(initialState, worker, { onError: showFailure })
addInspectorButton(store)

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Provider store={store}>
      <div className="split">
        <Search />
        <ServerLog />
      </div>
    </Provider>
  </StrictMode>,
)
