import type { Edit } from './edit.ts'
import type { Place } from './places.ts'

/* What is on disk. docs/reference/storage-format.md describes it, and says how it is read. */

/** The version of this layout, and so of the IndexedDB database. Format 1 has no log, and a shorter head. */
export const FORMAT = 2

/**
 * `state` is the snapshot, with one record for each top-level key. `meta` has the `Head`, under the key `'head'`. `log`
 * has each `Entry` since the snapshot, by position.
 */
export const OBJECT_STORES = ['state', 'meta', 'log'] as const

export const randomId = (): string => Math.random().toString(36).slice(2)

/** Describes the snapshot. Until something has been stored, it has no `version` and none of the fields after that. */
export interface Head {
  /** Random, and tells a database from an earlier one of its name. Format 1 has none. */
  database?: string
  /** Whether it began in format 1. */
  isUpgraded?: boolean
  /** Whether the store that created it had seen an earlier one deleted. */
  followsDeletion?: boolean
  /** The application's. */
  version?: number
  /** Random, and new with each write that changes the state. */
  revision?: string
  /** The snapshot includes the log up to here. */
  position?: number
  notes?: Notes
  /** Roughly the size of each record. */
  weights?: Map<string, number>
  records?: Records
  /** The revisions of the latest entries that did not count, and that a snapshot took in all the same. */
  rescued?: string[]
}

/** Tells a reader which parts of the snapshot it has already. */
export interface Records {
  /** Earlier releases copy this whole field into their own snapshots, so it holds only if this is the head's position. */
  position: number
  /** For each record, the position of the write that last changed it. */
  changedAt: Map<string, number>
  labels: Labels
}

/** By top-level key, a random label for each opaque value in its record or edit, in the order that `measure` lists them. */
export type Labels = Map<string, string[]>

/** What the stored values alone do not tell. */
export interface Notes {
  /** The fields of an initial state that are absent on purpose, and so do not get their initial values. */
  deleted: Place[]
  /** The first top-level keys that actions deleted, up to a limit. */
  removed: Place[]
  /** The places that hold an initial value, which no commit has changed. */
  initial: Place[]
}

/**
 * One write. It is added without a look at the log, so it counts only if it lies at the `position` that its writer
 * expected, and its `parent` is the revision that the entries before it lead to. Otherwise it is **late**.
 */
export interface Entry {
  position: number
  parent?: string
  revision: string
  version: number
  /** A key without an edit is deleted. */
  edits: [key: string, edit?: Edit][]
  /** Only if they have changed. */
  notes?: Notes
  /** Roughly what a new snapshot would save by absorbing this entry. */
  weight: number
  labels?: Labels
  /** Only from a store that follows, whose late entries others may rescue. */
  author?: Author
}

export interface Author {
  /** Random, and the same for all entries of one store. */
  store: string
  /** Those that the entry's commits changed. Its other edits only store initial values. */
  places: Place[]
}

/** An entry with the position that it really got. One that the browser cannot read back is `null`. */
export interface Logged {
  position: number
  entry: Entry | null
}
