import { call, callAction, replace } from 'sidesaga/worker'
import { typeOf } from '../../expect.ts'
import { signOut } from '../session/sagas.ts'
import { toast } from '../toasts/slice.ts'
import type { Api, Issue, Issues, Root } from '../types.ts'
import { getContext, put, select, selectRoot } from './effects.ts'
import { beginSaving, keep } from './helpers.ts'

export function* close(_issues: Issues, id: string) {
  yield* beginSaving()
  const api = yield* getContext('api')
  typeOf(api).is<Api>()
  const token = yield* selectRoot((root) => root.session.token)
  if (!token) typeOf(yield* callAction(signOut, 'expired')).is<boolean>()
  const issue = yield* call([api, 'close'], id, token)
  typeOf(issue).is<Issue>()
  typeOf(yield* callAction(toast, 'Closed')).is<undefined>()
  return yield* call(keep, issue)
}

export function* forget() {
  typeOf(yield* select()).is<Issues>()
  typeOf(yield* selectRoot()).is<Root>()
  typeOf(yield* select((issues, id: string) => issues.byId[id], 'a')).is<Issue>()
  const count = yield* select((issues) => Object.keys(issues.byId).length)
  yield* put({ byId: { a: { id: 'a', title: '', status: 'open', labels: [] } }, lastClosed: undefined })
  yield* put(replace({ byId: {}, phase: 'idle' }))
  yield* put(() => replace({ byId: {}, phase: 'idle' }))
  yield* put((issues) => (issues.lastClosed ? { lastClosed: undefined } : undefined))
  return count
}
