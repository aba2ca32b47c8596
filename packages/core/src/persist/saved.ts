import { storeError } from '../common/errors.ts'
import { effect, perform, type Runner } from '../saga/effect.ts'
import type { Effect } from '../saga/types.ts'
import { withDetails } from './errors.ts'
import { keeperOf } from './keeper.ts'

const runSaved: Runner<[]> = (task, resume) => {
  const keeper = keeperOf.get(task.run.environment)
  if (keeper) return perform(task, keeper.saved(task.run), resume)
  const remedy = 'Give the store the option persist: indexedDb({ name, version }).'
  const message = `Action "${task.run.action}" waits for saved(), but nothing is stored. ${remedy}`
  throw withDetails(storeError('STORAGE', message), 'unavailable', {})
}

/** Waits until all commits so far are stored. Throws a `STORAGE` error if they cannot be, or if a conflict has cost this dispatch one. */
export const saved = (): Effect<void> => effect('saved', runSaved)
