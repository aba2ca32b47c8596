import type { Image, Wanted } from '../format/image.ts'
import type { Entry, Logged } from '../format/layout.ts'
import { withLog } from '../format/log.ts'
import { isInAnnex, keyOf, valueIn, withValues, type Values } from '../format/places.ts'
import type { InitialValues } from './initial-values.ts'
import { CONFLICT, merge } from './merge.ts'

/*
 * A store whose entry turns out late writes its commits again. If it is blocked or gone by then, that entry is all
 * that is left of them. So a store that loads, or that is about to empty the log, first takes such entries in.
 */

export interface Rescue {
  wanted: Wanted
  /** Of the entries that it takes in. */
  revisions: string[]
}

/**
 * Merges into `found`, which is `snapshot` with `log` applied, the late entries that their stores have not made up
 * for. It leaves out an entry that is in conflict, and those that build on it. Gives nothing if none is left.
 */
export function rescue(
  snapshot: Image,
  log: readonly Logged[],
  found: Image,
  initial: InitialValues,
): Rescue | undefined {
  /** By revision, what the stores of the rescued entries took the database to hold after them. */
  const assumed = new Map<string, Image>()
  let result = found
  for (const { position, entry } of log) {
    if (!entry?.author || entry.version !== (found.version ?? entry.version)) continue
    if (position < (found.late.get(entry.author.store) ?? Infinity)) continue
    const base = assumed.get(entry.parent ?? '') ?? parentOf(entry, snapshot, log)
    const mine = base && withLog(base, [{ position: entry.position, entry }])
    const values =
      base && mine?.revision === entry.revision && !mine.gap && mergeEntry(entry, base, mine, result)
    if (!values) continue
    const state = withValues(result.state, values)
    result = { ...result, version: entry.version, state, notes: initial.notesFor(result, state, values) }
    assumed.set(entry.revision, mine)
  }
  const { version, state, notes, unreadable } = result
  if (!assumed.size) return undefined
  return { wanted: { version: version as number, state, notes, unreadable }, revisions: [...assumed.keys()] }
}

/** What the database held at the revision that an entry builds on, unless a snapshot has passed that. */
function parentOf({ parent }: Entry, snapshot: Image, log: readonly Logged[]): Image | undefined {
  const image = withLog(snapshot, log.slice(0, log.findIndex(({ entry }) => entry?.revision === parent) + 1))
  return image.revision === parent ? image : undefined
}

/** The values of the entry's places once it is merged into `found`. Nothing if one has a conflict. */
function mergeEntry(entry: Entry, base: Image, mine: Image, found: Image): Values | undefined {
  const values: Values = new Map()
  for (const place of entry.author?.places ?? []) {
    // An add-on may since have told its caller that its commit has failed.
    if (isInAnnex(place) || found.unreadable.has(keyOf(place))) return undefined
    const own = valueIn(mine.state, place)
    const merged = merge(valueIn(base.state, place), own, valueIn(found.state, place))
    if (merged === CONFLICT && !found.notes.initial.includes(place)) return undefined
    values.set(place, merged === CONFLICT ? own : merged)
  }
  return values
}
