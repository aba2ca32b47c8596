import { createAction } from '@reduxjs/toolkit'
import { actionChannel, callAction, channel, ensure, fork, spawn, take } from 'sidesaga/worker'
import { takeEvery, takeLatest, withTypes, type Taken, type Task } from 'sidesaga/worker'
import { typeOf } from '../expect.ts'
import { close } from './issues/sagas.ts'
import { signIn, signOut } from './session/sagas.ts'
import { toast } from './toasts/slice.ts'
import type { Api, Context, Issue, Root } from './types.ts'

const { getContext, until } = withTypes<{ state: Root; context: Context }>()

export function* greet(_api: Api, { args: [name] }: Taken<[name: string]>) {
  yield* callAction(toast, `Hello, ${name}`)
}

export function* start() {
  const api = yield* getContext('api')
  yield* until((root) => root.session.token)
  yield* ensure([api, 'release'])
  yield* takeLatest(signIn, greet, api)
  yield* takeLatest('session/signIn', greet, api)
  yield* takeEvery(close, ({ args }) => typeOf(args).is<[id: string]>())
  yield* takeEvery(
    close,
    (count, { args }) => typeOf([count, ...args] as const).is<readonly [number, string]>(),
    1,
  )
  yield* takeEvery(channel<Date>(), (_api, date) => typeOf(date).is<Date>(), api)
  yield* takeEvery(createAction('logout'), ({ args }) => typeOf(args).is<unknown[]>())
  typeOf((yield* take(signOut)).args).is<[reason: 'asked' | 'expired']>()
  typeOf((yield* take([close, signIn])).args[0]).is<string>()
  typeOf((yield* take(yield* actionChannel(toast))).args).is<[text: string]>()
  typeOf((yield* take(({ action }) => action.startsWith('issues/'))).args).is<unknown[]>()
  typeOf(yield* fork([api, 'close'], 'a', null)).is<Task<Issue>>()
  typeOf(yield* spawn([api, api.signIn], 'Ada')).is<Task<string>>()
}
