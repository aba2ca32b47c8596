/** The `code` of an error that sidesaga itself raises. */
export type ErrorCode =
  | 'BAD_PATH'
  | 'BAD_RESULT'
  | 'CANCELLED'
  | 'CLOSED'
  | 'ENDLESS_LOOP'
  | 'EARLY_WRITE'
  | 'MUTATED_STATE'
  | 'NOT_CLONEABLE'
  | 'NOT_REPLAYABLE'
  | 'PROTOCOL_MISMATCH'
  | 'READ_ONLY'
  | 'START_FAILED'
  | 'STORAGE'
  | 'TOO_DEEP'
  | 'TOO_MANY_CALLS'
  | 'UNKNOWN_ACTION'
  | 'UNKNOWN_QUERY'
  | 'WORKER_LOST'

/** What a call rejects with and `onError` hears. Cloneable fields of the original error come along too. */
export interface StoreError extends Error {
  /** An {@link ErrorCode}, or the `code` that your own error had. */
  code?: unknown
  /** The action that failed. */
  action?: string
  /** For a durable call: its arguments. */
  args?: unknown[]
  /** The sagas that led to the failure, innermost first. */
  sagas?: string[]
  /** For `STORAGE`: what went wrong, such as `'conflict'`, `'stale'`, `'deleted'` or `'outdated'`. */
  reason?: unknown
  /** For `STORAGE`: the values that were not stored, as a part of the state. It is not enumerable. */
  unsaved?: Record<string, unknown>
}

/** `message` says what happened, where, and what to do. */
export const storeError = (code: ErrorCode, message: string, cause?: unknown): StoreError =>
  Object.assign(new Error(message, cause ? { cause } : {}), { code })

/** A browser does not say why a worker's script failed to load. */
export const LOADING_ADVICE = 'Check its URL, MIME type, syntax and the Content-Security-Policy.'

export const cancellation = (action?: string): StoreError =>
  Object.assign(storeError('CANCELLED', 'The action was cancelled.'), {
    name: 'AbortError',
    action,
  })

export const isCancellation = (error: unknown): boolean =>
  (error as StoreError | undefined)?.code === 'CANCELLED' && (error as StoreError).name === 'AbortError'

/** Hands an error to the platform's own report of uncaught errors. */
export function throwUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error
  })
}
