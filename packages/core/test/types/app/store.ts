import { createStore } from 'sidesaga'
import { runStore } from 'sidesaga/worker'
import { typeOf, worker } from '../expect.ts'
import { issues } from './issues/slice.ts'
import { visibleIds } from './queries.ts'
import { session } from './session/slice.ts'
import { start } from './start.ts'
import { toasts } from './toasts/slice.ts'
import type { Context, Root } from './types.ts'

declare const context: Context

const app = runStore({}, { slices: { issues, session, toasts }, queries: { visibleIds }, start, context })

const store = createStore<typeof app>({}, worker)
typeOf(store.getState()).is<Root>()
typeOf(await store.dispatch('issues/close', 'a')).is<string>()
typeOf(await store.dispatch('issues/rename', 'a', 'Title')).is<undefined>()
typeOf(await store.dispatch('session/signOut', 'asked')).is<boolean>()
typeOf(await store.query('visibleIds', 'open')).is<string[]>()

// @ts-expect-error wrong argument for a curried producer
void store.dispatch('issues/rename', 'a', 1)
// @ts-expect-error the query needs a slice that this store lacks
runStore({}, { slices: { issues, toasts }, queries: { visibleIds } })
// @ts-expect-error so does the root saga
runStore({}, { slices: { issues, toasts }, start })
