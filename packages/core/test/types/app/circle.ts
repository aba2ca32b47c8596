import { callAction, type Needs } from 'sidesaga/worker'
import { typeOf } from '../expect.ts'
import { put } from './issues/effects.ts'
import type { Issues } from './types.ts'

export function* ping(_issues: Issues, left: number): Generator<Needs<Issues>, number> {
  yield* put({ phase: 'saving' })
  return left && (yield* callAction(pong, left - 1))
}

export function* pong(_issues: Issues, left: number) {
  const result = yield* callAction(ping, left)
  typeOf(result).is<number>()
  return result
}
