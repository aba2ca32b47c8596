import { tooDeep } from '../errors.ts'
import { describe, describeWhole } from './describe.ts'
import type { Image, Wanted } from './image.ts'
import { labelsFor } from './labels.ts'
import { randomId, type Entry } from './layout.ts'
import { measure, weigh } from './measure.ts'
import { ABSENT, fieldOf, keysThatDiffer } from './places.ts'

/** The top-level keys that a write has to store or delete. */
export function keysToWrite(image: Image, wanted: Wanted): Set<string> {
  const overwritten = [...image.unreadable.keys()].filter((key) => !wanted.unreadable.has(key))
  return new Set([...keysThatDiffer(image.state, wanted.state), ...overwritten, ...image.dropped])
}

/**
 * The entry that leads from an image to what is wanted. Gives nothing if that would weigh more than `limit`, and
 * throws if it could not be read back.
 */
export function entryFor(image: Image, wanted: Wanted, limit: number): Entry | undefined {
  const { version, notes, author } = wanted
  const position = image.position + 1
  const entry: Entry = {
    position,
    parent: image.revision,
    revision: randomId(),
    version,
    edits: [],
    weight: 0,
  }
  if (author) entry.author = author
  if (notes !== image.notes) {
    entry.notes = notes
    entry.weight += weigh(notes)
  }

  let room = limit
  for (const key of keysToWrite(image, wanted)) {
    const [old, next] = [fieldOf(image.state, key), fieldOf(wanted.state, key)]
    if (next === ABSENT) {
      entry.edits.push([key])
      entry.weight += weigh(old)
      continue
    }
    let description = (image.dropped.includes(key) ? describeWhole : describe)(old, next, room)
    let measurement = measure(description?.edit)
    // Each level that an edit leads through takes three of its own.
    if (measurement.isTooDeep) {
      description = describeWhole(old, next, room)
      measurement = measure(next)
    }
    if (measurement.isTooDeep) throw tooDeep(key)
    if (!description) return undefined
    if (description.edit) entry.edits.push([key, description.edit])
    if (measurement.opaque.length) (entry.labels ??= new Map()).set(key, labelsFor(measurement.opaque))
    entry.weight += Math.round(description.weight + description.waste)
    room -= description.weight
  }
  return entry
}

/** The image after an entry that was made for what is wanted. Unlike one that is read, it has the writer's own objects. */
export function imageAfter(image: Image, entry: Entry, { state, notes, unreadable }: Wanted): Image {
  const { position, revision, version, author } = entry
  const changedAt = new Map(image.changedAt)
  for (const [key] of entry.edits) changedAt.set(key, position)
  const late = image.late.size
    ? new Map([...image.late].filter(([store]) => store !== author?.store))
    : image.late
  const logWeight = image.logWeight + entry.weight
  return {
    ...image,
    position,
    revision,
    version,
    state,
    notes,
    changedAt,
    logWeight,
    late,
    unreadable,
    dropped: [],
  }
}
