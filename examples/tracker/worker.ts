import { indexedDb } from 'sidesaga/persist'
import { undoHistory } from 'sidesaga/undo'
import { callAction, runStore, takeLatest } from 'sidesaga/worker'
import { createApi } from './api/client.ts'
import { editor } from './editor/slice.ts'
import { refresh } from './issues/sagas.ts'
import { issues } from './issues/slice.ts'
import { dismissLater, notice, notify } from './notice/slice.ts'
import { initialState } from './state.ts'

/** What the server has. The rest of the slice, such as `status`, is neither stored nor undone. */
const data = [
  ['issues', 'byId'],
  ['issues', 'upNext'],
]

const app = runStore(
  {},
  {
    state: { network: initialState.network },
    slices: { issues, editor, notice },
    context: { api: createApi('/api/tracker') },
    // It is only a copy of the server's data, so the app can do without it.
    persist: indexedDb({ name: 'sidesaga-tracker', version: 1, keys: data, follow: true, optional: true }),
    history: undoHistory({ keys: data, actions: ['issues/tick', 'issues/place', 'editor/save'] }),
    *start() {
      yield* takeLatest(notify, dismissLater)
      yield* callAction(refresh)
    },
  },
)

export type App = typeof app
