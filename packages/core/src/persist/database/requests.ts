/* IndexedDB's events, as promises. */

export const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/** Once it is told to commit, Firefox completes a transaction though a request in it fails. Only Firefox has this class. */
const COMMITS_PAST_FAILURES = 'InternalError' in globalThis

/**
 * Tells the browser that a transaction has all its requests. From then on it needs nothing more of this thread, which
 * may be busy or gone without holding up any other. Resolves when it is complete.
 *
 * One that `hasManyWrites` is left to commit by itself where it could otherwise be stored in part.
 */
export function commit(transaction: IDBTransaction, hasManyWrites = false): Promise<void> {
  return new Promise((resolve, reject) => {
    let failure: DOMException | null = null
    transaction.onerror = ({ target }) => (failure ??= (target as IDBRequest).error)
    transaction.oncomplete = () => (failure ? reject(failure) : resolve())
    transaction.onabort = () => {
      // Either may only say that the other has happened.
      const cause = [transaction.error, failure].find((error) => error && error.name !== 'AbortError')
      reject(cause ?? new DOMException('It was aborted.', 'AbortError'))
    }
    // An upgrade ends with the opening that it is part of.
    if (transaction.mode !== 'versionchange' && !(hasManyWrites && COMMITS_PAST_FAILURES))
      transaction.commit()
  })
}

export function abort(transaction: IDBTransaction): void {
  try {
    transaction.abort()
  } catch {
    // It has ended already.
  }
}
