import type { Run } from '../saga/run.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'

/*
 * Under `mutable`, an action may wait, change the state that it was given, and return that. Each commit made meanwhile
 * has put a new object in that one's place, so committing all of its keys would undo them.
 */

interface Given {
  /** The state, or the slice, that the run began with. */
  state: Dictionary
  /** What its keys would hold had the run left them alone. It has none until a commit has come. */
  base?: Dictionary
}

const givenTo = /* @__PURE__ */ new WeakMap<Run, Given>()

export function noteRun(run: Run): void {
  const { state } = run
  if (isPlainObject(state)) givenTo.set(run, { state })
}

/** Called ahead of each commit, which may take the place of what these runs were given. */
export function noteCommit(runs: Set<Run>): void {
  for (const run of runs) {
    const given = givenTo.get(run)
    if (given && given.state === run.state) given.base = { ...given.state }
  }
}

/** Commits a run's result. Of the old state that the run was given, that is only what the run did to it. */
export function commitResult(result: unknown, run: Run, commit: (result: unknown, run: Run) => void): void {
  const given = givenTo.get(run)
  const present = Object(run.state) as Dictionary
  // An object that is still in the state may have changed inside, so the patch names it.
  const isOwn = ([key, value]: [string, unknown]): boolean =>
    !Object.is(value, given?.base?.[key]) || Object.is(value, present[key])
  commit(
    given && result === given.state ? Object.fromEntries(Object.entries(given.state).filter(isOwn)) : result,
    run,
  )
  Object.assign(given?.base ?? {}, result)
}
