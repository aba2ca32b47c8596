/*
 * What the two halves of the inspector say to each other. They have a port of their own, so that neither a report nor
 * a cancellation waits behind the calls that are being inspected. The user's values cross as short texts.
 *
 * Times are in milliseconds. A moment counts from 1970, since each thread has a time origin of its own.
 */

/** How a task or a dispatch came out. `text` is its result, its error, or why it was cancelled. */
export interface Ending {
  at: number
  kind: 'done' | 'failed' | 'cancelled'
  text: string
}

/** One run of an action. It is reported again whenever it has changed. */
export interface DispatchRecord {
  id: number
  action: string
  args: string
  from: 'this page' | 'another page' | 'a saga' | 'the worker'
  /** This page's id for the call. */
  call?: number
  /** When the page made it. The page fills this in. */
  sent?: number
  start: number
  /** How long its code and effects have had the thread. It waited for the rest of its time. */
  running: number
  /** The longest that it has had the thread without a break. */
  longestMs: number
  /** When it ran. A long run's nearest spells are joined. */
  spells: [from: number, to: number][]
  commits: number
  ending?: Ending
}

/** One task in the tree of sagas, which is listed from top to bottom. */
export interface TaskRecord {
  id: number
  indent: number
  name: string
  start: number
  /** On the first task of a dispatch that can be cancelled: that one's id. */
  dispatch?: number
  wait?: { effect: string; since: number }
  /** Whether it was cut short, and is not over yet. */
  isCleaningUp?: boolean
  ending?: Ending
}

/** A value that a commit added, removed, replaced or moved. */
export interface ChangeRecord {
  path: string
  before?: string
  after?: string
  /** Its earlier position, if it has moved. */
  movedFrom?: number
}

/** The part of a commit that is likeliest to have cost the page most. */
export interface Burden {
  path: string
  /** The page has to copy a `wide` collection for a change inside it, and to receive a `big` new value. */
  kind: 'wide' | 'big'
  /** Entries for the one, and bytes for the other. */
  amount: number
  /** A rough guess at the page's milliseconds, good only for comparing burdens. */
  cost: number
}

/** One commit. */
export interface CommitRecord {
  /** Counts the commits since the page connected. */
  number: number
  action: string
  at: number
  /** The longest that its action had the thread without a break, since that one's last commit. */
  actionMs: number
  changes: ChangeRecord[]
  /** How many more changes there are. */
  unlisted: number
  /** An estimate of the delta's size. It is 0 if pages see no change. */
  bytes: number
  burden?: Burden
}

/** One line of the state's tree. */
export interface StateRecord {
  id: string
  indent: number
  label: string
  text: string
  canOpen: boolean
  /** On a top-level key that the store's `view` leaves out. */
  isHidden?: boolean
  /** Whether the lines below it are those that the filter has found inside it. */
  hasMatches?: boolean
}

/** Which lines of the state a panel shows. */
export interface StateWish {
  /** The ids of the lines that are open. */
  open: string[]
  /** In lower case. */
  filter?: string
}

/** One live query, or with no watches, a slow one that has ended. */
export interface QueryRecord {
  id: number
  name: string
  args: string
  watchCount: number
  runCount: number
  lastMs: number
  longestMs: number
  totalMs: number
  result: string
  hasFailed: boolean
}

/** The worker's news. It sends no other until the page has asked for the next. */
export interface Report {
  /** That of the store's thread. An inline store has the page's. */
  timeOrigin: number
  /** Those that are new or have changed, and how many more began that there was no room for. */
  dispatches: DispatchRecord[]
  skippedDispatches: number
  commits: CommitRecord[]
  skippedCommits: number
  /** The whole tree, or its first part. */
  tasks: TaskRecord[]
  liveTasks: number
  queries: QueryRecord[]
  liveQueries: number
  /** Only while the page shows it. */
  state?: StateRecord[]
}

/** What a panel asks of the worker. */
export type Command =
  | { type: 'next' }
  /** Without a wish, the state is not reported. */
  | { type: 'show state'; wish?: StateWish }
  /** The worker answers `'pong'` as soon as its thread is free. */
  | { type: 'ping' }
  | { type: 'cancel'; dispatch: number }
  | { type: 'close' }

const MOST_DRIFT_MS = 100
let origin: number | undefined

/** The fine clock stands still while the machine sleeps, so it is set again whenever it has drifted from the date. */
export function now(): number {
  const elapsed = performance.now()
  origin ??= performance.timeOrigin
  if (!(Math.abs(Date.now() - origin - elapsed) < MOST_DRIFT_MS)) origin = Date.now() - elapsed
  return origin + elapsed
}
