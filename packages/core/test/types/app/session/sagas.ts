import { call, callAction, withTypes } from 'sidesaga/worker'
import { typeOf } from '../../expect.ts'
import { forget } from '../issues/sagas.ts'
import type { Context, Session } from '../types.ts'

const { put, getContext } = withTypes<{ state: Session; context: Context }>()

export function* signIn(_session: Session, name: string) {
  const api = yield* getContext('api')
  yield* put({ token: yield* call([api, api.signIn], name) })
}

export function* signOut(session: Session, _reason: 'asked' | 'expired') {
  yield* put({ token: null })
  typeOf(yield* callAction(forget)).is<number>()
  return session.token !== null
}
