import { withTypes } from '@sidesaga/preact'
import { createStore } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { showFailure } from '../common/failure.ts'
import { definition } from './definition.ts'
import { type Choices, initialState, view } from './state.ts'
import type { App } from './worker.ts'

export type Thread = 'worker' | 'page'

export const { Provider, useDispatch, useQuery, useSelector, useStore } = withTypes<App>()

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })

/** Starts the one definition on either thread. The rest of the page cannot tell which. */
export function openStore(thread: Thread, { search, order, starred, starredOnly }: Choices = initialState) {
  const placeholder = view(initialState)
  const options = { onError: showFailure }
  const store =
    thread === 'worker'
      ? createStore<App>(placeholder, startWorker(), options)
      : createInlineStore(placeholder, definition, options)
  void store.setState({ search, order, starred, starredOnly })
  void store.dispatch('load')
  return store
}
