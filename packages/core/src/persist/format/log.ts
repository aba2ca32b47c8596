import { isAnnexKey } from '../../host/annex.ts'
import type { Edit } from './edit.ts'
import type { Image } from './image.ts'
import type { Entry, Logged } from './layout.ts'
import { ABSENT, fieldOf } from './places.ts'
import { finish, replay } from './replay.ts'

/** The image after further entries of the log. It shares all that they leave as it was. */
export function withLog(start: Image, log: readonly Logged[]): Image {
  if (!log.length) return start
  const [changedAt, late, unreadable] = [
    new Map(start.changedAt),
    new Map(start.late),
    new Map(start.unreadable),
  ]
  const image = { ...start, changedAt, late, unreadable }
  const dropped = new Set(start.dropped)
  /** For each key, the edits that count. None stands for a deletion. */
  const editsByKey = new Map<string, (Edit | undefined)[]>()

  for (const { position, entry } of log) {
    image.position = position
    image.logWeight += entry?.weight ?? 0
    if (!entry) image.gap = { keys: image.gap?.keys ?? [], isOpen: true }
    else if (counts(entry, image)) {
      for (const [key, edit] of entry.edits) {
        changedAt.set(key, position)
        if (isAnnexKey(key)) {
          // Only a release that knows no annex deletes one of its keys, when an action replaces the whole state.
          if (edit) dropped.delete(key)
          else {
            dropped.add(key)
            continue
          }
        }
        if (isWhole(edit)) unreadable.delete(key)
        if (isWhole(edit) || !editsByKey.has(key)) editsByKey.set(key, [])
        editsByKey.get(key)?.push(edit)
      }
      image.revision = entry.revision
      image.version = entry.version
      image.notes = entry.notes ?? image.notes
      image.gap &&= { ...image.gap, isOpen: false }
      if (entry.author) late.delete(entry.author.store)
    } else if (entry.author && !late.has(entry.author.store)) late.set(entry.author.store, position)
  }

  const values = new Map(Object.entries(start.state))
  for (const [key, edits] of editsByKey) {
    const isCutOff = !isWhole(edits[0]) && (unreadable.has(key) || start.gap?.keys.includes(key))
    if (isCutOff) continue
    const { value, allFit } = applyEdits(fieldOf(start.state, key), edits)
    if (value === ABSENT) values.delete(key)
    else values.set(key, value)
    if (allFit && !image.gap) continue
    const others = image.gap?.keys.filter((other) => other !== key) ?? []
    image.gap = { keys: allFit ? others : [...others, key], isOpen: !!image.gap?.isOpen }
  }
  image.state = Object.fromEntries(values)
  image.dropped = [...dropped]
  return image
}

const counts = (entry: Entry, { position, revision, gap }: Image): boolean =>
  entry.position === position && (entry.parent === revision || !!gap?.isOpen)

/** Whether an edit says what its key holds, whatever that held before. */
const isWhole = (edit: Edit | undefined): boolean => !edit?.kind

/** Stops ahead of the first edit that does not fit. */
function applyEdits(start: unknown, edits: (Edit | undefined)[]): { value: unknown; allFit: boolean } {
  let draft = start
  for (const [at, edit] of edits.entries()) {
    try {
      draft = edit ? replay(draft, edit) : ABSENT
    } catch {
      // That edit may have spoilt the draft.
      return { value: applyEdits(start, edits.slice(0, at)).value, allFit: false }
    }
  }
  return { value: finish(draft), allFit: true }
}
