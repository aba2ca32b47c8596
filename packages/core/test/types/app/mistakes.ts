import { call, callAction, ensure, fork, slice, takeEvery } from 'sidesaga/worker'
import { getContext, select, selectRoot, until } from './issues/effects.ts'
import { close, forget } from './issues/sagas.ts'
import { greet } from './start.ts'
import { toast } from './toasts/slice.ts'
import type { Api } from './types.ts'

export function* wrongReads() {
  // @ts-expect-error no such key in the slice
  yield* select((issues) => issues.session)
  // @ts-expect-error no such key in the root
  yield* selectRoot((root) => root.sesion)
  // @ts-expect-error no such value
  yield* until((issues) => issues.phase === 'done')
  // @ts-expect-error no such dependency
  yield* getContext('apii')
}

export function* wrongCalls(api: Api) {
  // @ts-expect-error wrong argument
  yield* callAction(toast, 42)
  // @ts-expect-error missing argument
  yield* callAction(close)
  // @ts-expect-error no such method
  yield* call([api, 'clsoe'], 'a', null)
  // @ts-expect-error wrong argument for a method
  yield* fork([api, 'close'], 1, null)
  // @ts-expect-error wrong argument for a cleanup
  yield* ensure([api, 'signIn'])
  // @ts-expect-error a handler's further argument is missing
  yield* takeEvery('session/signIn', greet)
  // @ts-expect-error a handler for another action's arguments
  yield* takeEvery((_count: number, _by: number) => {}, greet, api)
}

// @ts-expect-error a saga of another slice
slice({ state: { token: '' }, actions: { forget } })
