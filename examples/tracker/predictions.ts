import { predictions } from 'sidesaga'
import { applyChange, type Change } from './model.ts'
import type { Root } from './state.ts'
import type { App } from './worker.ts'

const changed = ({ issues }: Root, change: Change) => ({
  issues: { ...issues, ...applyChange(issues, change) },
})

/** These show from the dispatch until the server has answered. If it refuses, they are simply taken away. */
export const optimistic = predictions<App>({
  'issues/tick': (state, id, done) => changed(state, { id, fields: { done } }),
  'issues/place': (state, id, position) => changed(state, { id, position }),
})
