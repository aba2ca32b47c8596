import type { Dictionary } from '../values/kinds.ts'
import type { Entry, Head, Notes } from './layout.ts'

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
  /** What the snapshot lacks. */
  log: { entries: number; weight: number; keys: ReadonlySet<string> }
}

/** The image of a snapshot with an empty log. */
export const imageOf = (head: Head, state: Dictionary, isFormat1 = false): Image => ({
  head,
  isFormat1,
  version: head.version,
  revision: head.revision,
  position: head.position ?? 0,
  state,
  notes: head.notes ?? { deleted: [], removed: [], initial: [] },
  log: { entries: 0, weight: 0, keys: new Set() },
})

export function logWith({ entries, weight, keys }: Image['log'], entry: Entry): Image['log'] {
  const added = entry.edits.map(([key]) => key).filter((key) => !keys.has(key))
  return {
    entries: entries + 1,
    weight: weight + entry.weight,
    keys: added.length ? new Set([...keys, ...added]) : keys,
  }
}

function snapshotWeight({ head }: Image): number {
  let sum = 0
  for (const weight of head.weights?.values() ?? []) sum += weight
  return sum
}

/** Keeps the space and the time to open within a small multiple of a fresh snapshot's. */
export function needsSnapshot(image: Image): boolean {
  const { entries, weight } = image.log
  const stored = snapshotWeight(image)
  return weight > FREE_WEIGHT + stored / 2 || entries > FREE_ENTRIES + stored / WEIGHT_PER_ENTRY
}

/** A heavier write would call for a snapshot at once, and so might as well be one. */
export const heaviestEntry = (image: Image): number => Math.max(ALWAYS_LOGGED, snapshotWeight(image) / 2)
