import { ignore } from '../common/functions.ts'
import { inspect } from '../common/inspect.ts'
import { plainCopy } from '../values/copy.ts'
import { type Dictionary } from '../values/kinds.ts'
import { randomId, type Transaction } from './database.ts'
import { describe } from './edits/describe.ts'
import { weigh } from './edits/weigh.ts'
import { nameOf, Problem } from './errors.ts'
import { heaviestEntry, imageOf, logWith, type Image } from './image.ts'
import type { Entry, Head, Notes } from './layout.ts'
import { ABSENT, keysThatDiffer } from './places.ts'

/** What a write wants the database to hold. */
export interface Wanted {
  version: number
  state: Dictionary
  notes: Notes
}

/** The entry that leads from an image to what is wanted, and the image after it. Nothing if that is too heavy. */
export function entryFor(image: Image, wanted: Wanted): { entry: Entry; image: Image } | undefined {
  const { version, state, notes } = wanted
  const position = image.position + 1
  const revision = randomId()
  const entry: Entry = { position, parent: image.revision, revision, version, edits: [], weight: 0 }
  if (notes !== image.notes) {
    entry.notes = notes
    entry.weight += weigh(notes)
  }

  let room = heaviestEntry(image)
  for (const key of keysThatDiffer(image.state, state)) {
    const old = Object.hasOwn(image.state, key) ? image.state[key] : ABSENT
    if (!Object.hasOwn(state, key)) {
      entry.edits.push([key])
      entry.weight += weigh(old)
      continue
    }
    const description = describe(old, state[key], room)
    if (!description) return undefined
    if (description.edit) entry.edits.push([key, description.edit])
    entry.weight += Math.round(description.weight + description.waste)
    room -= description.weight
  }
  return { entry, image: { ...image, ...wanted, position, revision, log: logWith(image.log, entry) } }
}

/** Writes what is wanted as an entry, or as a snapshot if it cannot be one. */
export async function writeEntry(transaction: Transaction, image: Image, wanted: Wanted): Promise<Image> {
  const next = !image.isFormat1 && entryFor(image, wanted)
  try {
    if (next)
      return await transaction
        .objectStore('log')
        .add(next.entry, next.entry.position)
        .then(() => next.image)
  } catch (error) {
    // A snapshot copes with a Proxy, and can name the key of anything worse.
    if (nameOf(error) !== 'DataCloneError') throw error
  }
  return writeSnapshot(transaction, image, wanted)
}

/**
 * Rewrites the records that are out of date, and empties the log. With nothing `wanted`, the revision stays as it
 * is, and other stores need not catch up.
 */
export async function writeSnapshot(transaction: Transaction, image: Image, wanted?: Wanted): Promise<Image> {
  const { version, state, notes } = wanted ?? image
  const [records, log] = [transaction.objectStore('state'), transaction.objectStore('log')]
  const weights = new Map(image.head.weights)
  const requests: Promise<unknown>[] = []
  const ask = (request: Promise<unknown>): void => {
    request.catch(ignore)
    requests.push(request)
  }

  // Using up a position makes sure that the entry of a store that has not seen this write does not count.
  const position = wanted ? image.position + 1 : image.position
  if (wanted) ask(log.add({} as Entry, position))
  ask(log.clear())
  for (const key of new Set([...image.log.keys, ...keysThatDiffer(image.state, state)])) {
    weights.delete(key)
    ask(
      Object.hasOwn(state, key)
        ? putCopy((value) => records.put(value, key), key, state[key])
        : records.delete(key),
    )
  }
  for (const key of Object.keys(state)) if (!weights.has(key)) weights.set(key, weigh(state[key]))

  const revision = wanted ? randomId() : image.revision
  const identity = image.isFormat1 ? { database: randomId(), isUpgraded: true } : image.head
  const head: Head = { ...identity, version, revision, position, notes, weights }
  ask(transaction.objectStore('meta').put(head, 'head'))
  await Promise.all(requests)
  return imageOf(head, state)
}

function putCopy(put: (value: unknown) => Promise<unknown>, key: string, value: unknown): Promise<unknown> {
  try {
    return put(value)
  } catch (error) {
    if (nameOf(error) !== 'DataCloneError') throw error
  }
  try {
    // Only cloning can tell a Proxy from the data that it stands for.
    const copy = plainCopy(value)
    inspect({ [key]: copy }, 'The state has', true)
    return put(copy)
  } catch (cause) {
    const problem = `cannot hold the key "${key}". Leave it out of the keys option, or keep plain data in it.`
    throw new Problem('unstorable', `${problem} ${(cause as Error).message}`, cause)
  }
}
