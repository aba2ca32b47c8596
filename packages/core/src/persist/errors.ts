import { storeError, type StoreError } from '../common/errors.ts'

/** What to say about the browser's own errors, by their names. */
const EXPLANATIONS = new Map([
  ['QuotaExceededError', 'is out of space. Store less, or free some: the next commit tries again.'],
  [
    'VersionError',
    'has a newer format than this code, or belongs to another program. Reload, or change the name.',
  ],
  ['NotFoundError', 'belongs to another program. Change the name.'],
  ['SecurityError', 'is forbidden here. Allow this site to store data, or leave out the persist option.'],
])

/** `problem` continues a sentence that begins with the storage's name. */
export const storageError = (name: string, problem: string, cause?: unknown): StoreError =>
  storeError('STORAGE', `Storage "${name}" ${problem}`, cause)

/** Turns whatever reading or writing threw into a `STORAGE` error. */
export function explain(name: string, thrown: unknown): StoreError {
  const error = Object(thrown) as StoreError
  if (error.code === 'STORAGE') return error
  const problem =
    EXPLANATIONS.get(error.name) ?? `failed (${String(thrown)}). Reload, or clear this site's data.`
  return storageError(name, problem, thrown)
}
