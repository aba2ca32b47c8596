import { render } from 'preact'
import { useErrorBoundary } from 'preact/hooks'
import { createStore, predictions, supervise } from 'sidesaga'
import { showFailure } from '../common/failure.ts'
import { addInspectorButton } from '../common/inspector-button.ts'
import { Provider } from './hooks.ts'
import { offerReload } from './offer-reload.tsx'
import { edits, initialState } from './state.ts'
import { Todos } from './Todos.tsx'
import type { App } from './worker.ts'

const shared = typeof SharedWorker === 'function'
const worker = supervise(() =>
  shared
    ? new SharedWorker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    : new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
)
const store = createStore<App>(initialState, worker, {
  optimistic: predictions(edits),
  onError: (error) => (error.reason === 'outdated' ? offerReload() : showFailure(error)),
})
addInspectorButton(store)

function Page() {
  // `Provider` throws if the store cannot start. The banner already gives the reason.
  const [failure] = useErrorBoundary()
  if (failure) return <p class="card placeholder">Your todos could not be opened.</p>

  return (
    <Provider store={store} fallback={<p class="card placeholder">Opening your todos…</p>}>
      <Todos />
      <footer>
        {shared
          ? 'One shared worker serves all tabs.'
          : 'This browser has no SharedWorker, so this tab has a worker of its own. It follows the others through storage.'}
      </footer>
    </Provider>
  )
}

render(<Page />, document.getElementById('app')!)
