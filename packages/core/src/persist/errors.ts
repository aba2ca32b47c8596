import { storeError, type StoreError } from '../common/errors.ts'
import { MAX_DEPTH } from '../common/inspect.ts'
import type { Dictionary } from '../values/kinds.ts'

/** docs/reference/storage.md says what each means, under "When storage fails". */
export type Reason =
  | 'blocked'
  | 'conflict'
  | 'deleted'
  | 'evicted'
  | 'failed'
  | 'migration'
  | 'outdated'
  | 'quota'
  | 'stale'
  | 'unavailable'
  | 'unreadable'
  | 'unstorable'

/** A failure as storage throws it inside. Users get it through `storageError`, with the name and what is unsaved. */
export class Problem extends Error {
  readonly reason: Reason
  /** Set if only this top-level key has the problem, and storage goes on with the others. */
  readonly key?: string

  /** `message` continues a sentence that begins with the storage's name. */
  constructor(reason: Reason, message: string, { cause, key }: { cause?: unknown; key?: string } = {}) {
    super(message, { cause })
    this.reason = reason
    this.key = key
  }
}

/** What to say about the browser's own errors, by their names. */
const EXPLANATIONS = new Map<unknown, [Reason, string]>([
  [
    'QuotaExceededError',
    ['quota', 'is out of space. Store less, or free some: the next commit tries again.'],
  ],
  [
    'SecurityError',
    ['unavailable', 'is forbidden here. Allow this site to store data, or give indexedDb() optional: true.'],
  ],
])

export const nameOf = (thrown: unknown): unknown => (thrown as Error | undefined)?.name

/** Makes sense of whatever reading or writing threw. */
export function explain(thrown: unknown): Problem {
  if (thrown instanceof Problem) return thrown
  const [reason, message] = EXPLANATIONS.get(nameOf(thrown)) ?? [
    'failed',
    `failed (${String(thrown)}). Check that the device has room, and that this site may store data.`,
  ]
  return new Problem(reason, message, { cause: thrown })
}

export const storageError = (name: string, problem: Problem, unsaved: Dictionary = {}): StoreError =>
  withDetails(
    storeError('STORAGE', `Storage "${name}" ${problem.message}`, problem.cause),
    problem.reason,
    unsaved,
  )

export function withDetails(error: StoreError, reason: Reason, unsaved: Dictionary): StoreError {
  // Not enumerable, so that a logger does not send the user's data along.
  Object.defineProperty(error, 'unsaved', { value: unsaved, writable: true, configurable: true })
  return Object.assign(error, { reason })
}

export const unstorable = (key: string, remedy: string, cause?: unknown): Problem =>
  new Problem('unstorable', `cannot hold the key "${key}". ${remedy}`, { key, cause })

export const tooDeep = (key: string): Problem =>
  unstorable(key, `It is nested more than ${MAX_DEPTH} levels deep, and could not be read back. Flatten it.`)

export const unreadableKey = (key: string, cause: unknown): Problem =>
  new Problem(
    'unreadable',
    `cannot read the key "${key}" (${String(cause)}), and goes on without it. A commit to that key replaces what is stored there.`,
    { key, cause },
  )

/** `keys` are those that later writes could not change without that one. */
export function unreadableWrite(keys: readonly string[]): Problem {
  const loss = keys.length ? `, and without later changes to ${listed(keys)}` : ''
  const remedy = 'It may have had a value that is nested too deeply. Fetch what is missing again.'
  return new Problem('unreadable', `cannot read one of its writes, and goes on without it${loss}. ${remedy}`)
}

const listed = (keys: readonly string[]): string => keys.map((key) => `"${key}"`).join(' and ')

/* These are found with commits in memory alone, which a reload may lose. So none of them advises one. */

export const conflict = (reason: 'conflict' | 'stale', keys: string[]): Problem =>
  new Problem(
    reason,
    `had a newer ${keys.length ? listed(keys) : 'state'} from another store, which replaced this one's change. The error's unsaved has what was lost.`,
  )

export const stale = (): Problem =>
  new Problem(
    'stale',
    "was changed elsewhere, so this store saves nothing until a new page connects. The error's unsaved has what is not stored. Give indexedDb() follow: true, or let tabs share one store through a SharedWorker.",
  )

export const deleted = (): Problem =>
  new Problem('deleted', "was deleted. The error's unsaved has the changes that had not been stored.")

export const missing = (reason: 'evicted' | 'stale'): Problem =>
  new Problem(
    reason,
    "is gone: the browser may have evicted it. This store keeps its state and saves nothing, until a new page connects and it starts afresh. The error's unsaved has what is not stored.",
  )

export const overtaken = (): Problem =>
  new Problem(
    'outdated',
    "was taken over by a newer version, so this store saves nothing more. Keep what the error's unsaved has before you load the newer code.",
  )
