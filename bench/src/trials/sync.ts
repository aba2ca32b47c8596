import { contenders, type ContenderName } from '../contenders/index.ts'
import { modelOf, type Job } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'
import { findDifference, findLostIdentity, findNeedlessCopy, type Snapshot } from './compare.ts'
import { timed, type Trial } from './trial.ts'

export interface SyncSettings extends Job {
  contender: ContenderName
  /** What the contender promises beyond an equal state. */
  promises?: ('identity' | 'every commit')[]
}

/** Dispatches a workload's steps, and waits for the page to have the state after the last. */
export async function open({ contender, promises = [], ...job }: SyncSettings): Promise<Trial> {
  const model = modelOf(job)
  const { trips = 1, dispatches = 1, commits = 1, untimedSteps = 0 } = model.pace ?? {}
  let state: Stepped = { step: -1 }
  let goal = 0
  let commitsSeen = -1
  let onGoal: (() => void) | undefined

  const reachGoal = (): Promise<void> =>
    new Promise((resolve) => (state.step === goal ? resolve() : (onGoal = resolve)))

  const client = await contenders[contender](job, (next) => {
    if (next.step === state.step + 1) commitsSeen++
    state = next
    if (state.step === goal) onGoal?.()
  })
  await reachGoal()

  function issue(calls: number, steps: number): Promise<void> {
    goal += calls * steps
    for (let call = 0; call < calls; call++) {
      if (steps === 1) client.advance()
      else client.advanceBy(steps)
    }
    return reachGoal()
  }

  // The expected state is first built by `check`, so that it does not count in the heap measured before.
  let checked = state
  let expected: Stepped | undefined
  const shown = (whole: Stepped): Stepped => model.view?.(whole) ?? whole

  function findBrokenPromise(before: Snapshot<Stepped>, after: Snapshot<Stepped>): string | undefined {
    if (promises.includes('every commit') && commitsSeen !== goal)
      return `saw ${commitsSeen} of ${goal} commits`
    if (!promises.includes('identity')) return undefined
    const copied =
      model.rebuilt && findNeedlessCopy(model.rebuilt(before.actual), model.rebuilt(after.actual))
    if (copied !== undefined) return `the equal part "${copied}" lost its identity`
    const path = findLostIdentity(before, after)
    return path === undefined ? undefined : `state${path} lost its identity`
  }

  return {
    async operate() {
      if (untimedSteps) await issue(untimedSteps, 1)
      return timed(async () => {
        for (let trip = 0; trip < trips; trip++) await issue(dispatches, commits)
      })
    },
    check() {
      expected ??= model.initial()
      const before = { actual: checked, expected: shown(expected) }
      while (expected.step < goal) expected = model.next(expected)
      checked = state
      const after = { actual: state, expected: shown(expected) }
      const path = findDifference(after.actual, after.expected)
      return path === undefined ? findBrokenPromise(before, after) : `state${path} is wrong`
    },
  }
}
