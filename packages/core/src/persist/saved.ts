import { storeError } from '../common/errors.ts'
import { effect, perform, type Runner } from '../saga/effect.ts'
import type { Effect } from '../saga/types.ts'
import { keeperOf } from './keeper.ts'

const runSaved: Runner<[]> = (task, resume) => {
  const keeper = keeperOf.get(task.run.environment)
  if (keeper) return perform(task, keeper.savedInFull(), resume)
  const remedy = 'Give the store the option persist: indexedDb({ name, version }).'
  throw storeError(
    'STORAGE',
    `Action "${task.run.action}" waits for saved(), but nothing is stored. ${remedy}`,
  )
}

/** Waits until all commits so far are stored. Throws a `STORAGE` error if they cannot be. */
export const saved = (): Effect<void> => effect('saved', runSaved)
