import { ensure } from 'sidesaga/worker'
import type { Issue } from '../types.ts'
import { put, until } from './effects.ts'

export function* beginSaving() {
  yield* until((issues) => issues.phase === 'idle')
  yield* put({ phase: 'saving' })
  yield* ensure(function* () {
    yield* put({ phase: 'idle' })
  })
}

export function* keep(issue: Issue) {
  yield* put((issues) => ({ byId: { ...issues.byId, [issue.id]: issue }, phase: 'idle' }))
  return issue.title
}
