/* IndexedDB's events, as promises. */

export const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/**
 * Tells the browser that a transaction has all its requests. From then on it needs nothing more of this thread, which
 * may be busy or gone without holding up any other. Resolves when it is complete.
 */
export function commit(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve()
    transaction.onabort = () => reject(transaction.error ?? new DOMException('It was aborted.', 'AbortError'))
    // An upgrade ends with the opening that it is part of.
    if (transaction.mode !== 'versionchange') transaction.commit()
  })
}

export function abort(transaction: IDBTransaction): void {
  try {
    transaction.abort()
  } catch {
    // It has ended already.
  }
}
