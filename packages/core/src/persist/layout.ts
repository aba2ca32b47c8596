import type { DBSchema } from 'idb'
import type { Edit } from './edits/edit.ts'
import type { Place } from './places.ts'

/* What is on disk. docs/reference/storage-format.md describes it, and says how it is read. */

/** The version of this layout, and so of the IndexedDB database. Format 1 has no log, and a shorter head. */
export const FORMAT = 2

export interface Layout extends DBSchema {
  /** The snapshot: one record for each top-level key of the state. */
  state: { key: string; value: unknown }
  meta: { key: 'head'; value: Head }
  /** The writes since the snapshot, by position. */
  log: { key: number; value: Entry }
}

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
}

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
 * expected, and its `parent` is the revision that the entries before it lead to.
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
}
