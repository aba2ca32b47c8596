import { storeError } from '../common/errors.ts'
import { effect, perform, type Runner } from '../saga/effect.ts'
import { value } from '../saga/outcome.ts'
import type { Task } from '../saga/run.ts'
import type { Effect } from '../saga/types.ts'
import { ADD_ON, type StorageAddOn } from './add-on.ts'
import { withDetails } from './errors.ts'

function storageOf({ run }: Task, effectName: string): StorageAddOn {
  const storage = run.environment.service(ADD_ON)
  if (storage) return storage
  const remedy =
    'Give the store the option persist: indexedDb({ name, version }). In tests, use fake-indexeddb.'
  const message = `Action "${run.action}" waits for ${effectName}(), but nothing is stored. ${remedy}`
  throw withDetails(storeError('STORAGE', message), 'unavailable', {})
}

const runSaved: Runner<[]> = (task, resume) => perform(task, storageOf(task, 'saved').saved(task.run), resume)

const runCleared: Runner<[]> = (task, resume) => {
  const { waiting } = storageOf(task, 'cleared').signOut
  const stop = (): void => void waiting.delete(wake)
  function wake(): void {
    stop()
    resume(value())
  }
  waiting.add(wake)
  return stop
}

/** Waits until all commits so far are stored. Throws a `STORAGE` error if they cannot be, or if a conflict has cost this dispatch one. */
export const saved = (): Effect<void> => effect('saved', runSaved)

/**
 * Waits for the next sign-out, which is the deletion of the store's database. A saga that races against it is cancelled
 * before it can write anything back.
 *
 * @example yield* race([session(), cleared()])
 */
export const cleared = (): Effect<void> => effect('cleared', runCleared)
