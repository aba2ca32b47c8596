import { indexedDb } from 'sidesaga/persist'
import { getRow, removeRow } from 'sidesaga/table'
import { undoHistory } from 'sidesaga/undo'
import { call, callAction, reload, runStore } from 'sidesaga/worker'
import { createApi } from './api/client.ts'
import { comment, create, edit, uncomment } from './changes.ts'
import { getContext } from './effects.ts'
import { start } from './feed.ts'
import { comments, counts, issue, list, upNext } from './queries.ts'
import { initialState, view } from './state.ts'

const app = runStore(
  {
    edit,
    create,
    comment,
    uncomment,
    dismiss: ({ refusals }, key: string) => ({ refusals: removeRow(refusals, key) }),
    *retry({ refusals }, key: string) {
      const refusal = getRow(refusals, key)
      yield* callAction('dismiss', key)
      if (refusal) yield* callAction(refusal.change.action, ...refusal.change.args)
    },
    *reloadComments() {
      yield* reload('comments')
    },
    *setActivity(_state, hasActivity: boolean) {
      const api = yield* getContext('api')
      yield* call(api.setActivity, hasActivity)
    },
  },
  {
    state: initialState,
    view,
    queries: { list, upNext, counts, issue, comments },
    context: { api: createApi('/api/tracker') },
    start,
    history: undoHistory(),
    persist: indexedDb({
      name: 'sidesaga-tracker',
      version: 2,
      // Version 1 held nothing but a copy of the server's data.
      migrate: () => ({}),
      keys: ['issues', 'teams', 'version', 'refusals', 'connection', 'isCut', 'hasActivity'],
      follow: true,
    }),
  },
)

export type App = typeof app
