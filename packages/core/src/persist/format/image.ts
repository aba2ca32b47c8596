import type { Dictionary } from '../../values/kinds.ts'
import type { Author, Head, Notes, Records } from './layout.ts'

/** A new snapshot is due when the log outweighs half of the old one, and this much more. */
const FREE_WEIGHT = 48_000
/** Or when it has this many entries, and one more for each `WEIGHT_PER_ENTRY` of the snapshot. */
const FREE_ENTRIES = 500
const WEIGHT_PER_ENTRY = 8000
/** A write that is lighter than this goes to the log, however small the snapshot is. */
const ALWAYS_LOGGED = 1_000_000

/** All that a database holds at one revision, with what lies outside this store's keys. It never changes in place. */
export interface Image {
  head: Head
  isFormat1: boolean
  /** None until something has been stored. */
  version?: number
  revision?: string
  /** Of the last entry, whether that counted or not. */
  position: number
  state: Dictionary
  notes: Notes
  /** For each top-level key, the position of the write that last changed it. It has those that the log deleted too. */
  changedAt: ReadonlyMap<string, number>
  /** That of the entries since the snapshot. */
  logWeight: number
  /** The stores whose latest entries are late, each with the position of the first of those. */
  late: ReadonlyMap<string, number>
  /** The keys whose records cannot be read, each with the reason. `state` lacks them. */
  unreadable: ReadonlyMap<string, unknown>
  /** The keys that were deleted on disk to make room, or by an older release. The next write has to store them whole. */
  dropped: readonly string[]
  /** Set if the log has an entry that cannot be read or applied. */
  gap?: Gap
}

export interface Gap {
  /** The keys with later edits that do not fit without that entry. They keep the value that they had. */
  keys: readonly string[]
  /** Whether no entry has counted since, so that the next may have the unknown revision of that one as its parent. */
  isOpen: boolean
}

/** What a write wants the database to hold. */
export interface Wanted extends Pick<Image, 'state' | 'notes' | 'unreadable'> {
  version: number
  author?: Author
}

/** The head's `records`, unless they are left over from an earlier snapshot. */
export const recordsOf = ({ records, position }: Head): Records | undefined =>
  records?.position === position ? records : undefined

/** The image of a snapshot with an empty log. */
export function imageOf(head: Head, state: Dictionary, unreadable: Image['unreadable'] = new Map()): Image {
  const position = head.position ?? 0
  return {
    head,
    isFormat1: head.database === undefined,
    version: head.version,
    revision: head.revision,
    position,
    state,
    notes: head.notes ?? { deleted: [], removed: [], initial: [] },
    changedAt: recordsOf(head)?.changedAt ?? new Map(Object.keys(state).map((key) => [key, position])),
    logWeight: 0,
    late: new Map(),
    unreadable,
    dropped: [],
  }
}

/** What a store takes a database to hold before it has read it. */
export const blankImage = (followsDeletion = false): Image => imageOf({ database: '', followsDeletion }, {})

/** The keys whose records in the snapshot are out of date. */
export const keysInLog = ({ changedAt, head }: Image): string[] =>
  [...changedAt].filter(([, position]) => position > (head.position ?? 0)).map(([key]) => key)

/** Format 1 has no log. And readers may disagree on what counts after a gap, since one with a deeper stack sees none. */
export const takesEntries = ({ isFormat1, gap }: Image): boolean => !isFormat1 && !gap

/** Whether a snapshot would lose nothing. It cannot apply edits to a record that it cannot read. */
export const isFoldable = (image: Image): boolean =>
  !image.unreadable.size || !keysInLog(image).some((key) => image.unreadable.has(key))

function snapshotWeight({ head }: Image): number {
  let sum = 0
  for (const weight of head.weights?.values() ?? []) sum += weight
  return sum
}

/** Keeps the space and the time to open within a small multiple of a fresh snapshot's. */
export function needsSnapshot(image: Image): boolean {
  const stored = snapshotWeight(image)
  const entries = image.position - (image.head.position ?? 0)
  const isLong =
    image.logWeight > FREE_WEIGHT + stored / 2 || entries > FREE_ENTRIES + stored / WEIGHT_PER_ENTRY
  return isLong && isFoldable(image)
}

/** A heavier write would call for a snapshot at once, and so might as well be one. */
export const heaviestEntry = (image: Image): number => Math.max(ALWAYS_LOGGED, snapshotWeight(image) / 2)
