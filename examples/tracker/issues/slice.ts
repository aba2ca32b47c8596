import { slice } from 'sidesaga/worker'
import { list } from './list.ts'
import { edit, inTurn, place, refresh, tick, travel } from './sagas.ts'
import { initialIssues } from './state.ts'

export const issues = slice({
  state: initialIssues,
  actions: { refresh, tick, edit, place, travel, inTurn },
  queries: { list },
})
