import type { Transaction } from './database.ts'
import { finish, replay } from './edits/replay.ts'
import { nameOf, Problem } from './errors.ts'
import { imageOf, logWith, type Image } from './image.ts'
import type { Entry, Head } from './layout.ts'

const REMEDY = 'Repair it, or delete the database.'

/** Brings an image up to date. It reads only the log's new entries, unless a snapshot has absorbed some of those. */
export async function read(transaction: Transaction, known: Image): Promise<Image> {
  const hasLog = transaction.objectStoreNames.contains('log')
  const head = await readHead(transaction)
  const isFormat1 = head.database === undefined
  const snapshot = imageOf(head, known.state, isFormat1)

  let image = known
  const isSameDatabase = head.database === known.head.database
  if (isSameDatabase && head.revision === known.revision && snapshot.position >= known.position)
    image = snapshot
  else if (!isSameDatabase || isFormat1 || snapshot.position > known.position)
    image = { ...snapshot, state: await readSnapshot(transaction) }
  else if (head.position !== known.head.position) image = { ...known, head, log: snapshot.log }
  if (!hasLog) return image

  // Under a head that is new to it, the image has yet to count the entries that it has already applied.
  const after = image.head === known.head ? known.position : snapshot.position
  const range = IDBKeyRange.lowerBound(after, true)
  const log = transaction.objectStore('log')
  try {
    const [positions, entries] = await Promise.all([log.getAllKeys(range), log.getAll(range)])
    return entries.length ? withEntries(image, positions, entries) : image
  } catch (cause) {
    throw unreadable('its log', cause)
  }
}

/** A request that is only aborted, along with one that failed or with its connection, says nothing of its record. */
const unreadable = (what: string, cause: unknown): unknown =>
  nameOf(cause) === 'AbortError'
    ? cause
    : new Problem('unreadable', `cannot read ${what} (${String(cause)}). ${REMEDY}`, cause)

async function readHead(transaction: Transaction): Promise<Head> {
  const head = await transaction.objectStore('meta').get('head')
  if (head === undefined && !(await transaction.objectStore('state').count())) return {}
  const isUnused = typeof head?.database === 'string' && head.revision === undefined
  if (head && (isUnused || (Number.isInteger(head.version) && typeof head.revision === 'string'))) return head
  throw new Problem('unreadable', `is unreadable: it has no valid "head" record. ${REMEDY}`)
}

async function readSnapshot(transaction: Transaction): Promise<Image['state']> {
  const keys = await transaction.objectStore('state').getAllKeys()
  const values = await Promise.all(keys.map((key) => readRecord(transaction, key)))
  return Object.fromEntries(keys.map((key, at) => [key, values[at]]))
}

async function readRecord(transaction: Transaction, key: string): Promise<unknown> {
  try {
    return await transaction.objectStore('state').get(key)
  } catch (cause) {
    throw unreadable(`the key "${key}"`, cause)
  }
}

function withEntries(start: Image, positions: number[], entries: Entry[]): Image {
  const image = { ...start }
  const drafts = new Map(Object.entries(start.state))
  entries.forEach((entry, at) => {
    image.log = logWith(image.log, entry)
    if (positions[at] <= image.position) return
    image.position = positions[at]
    if (entry.position !== image.position || entry.parent !== image.revision) return
    for (const [key, edit] of entry.edits) {
      if (edit) drafts.set(key, replay(drafts.get(key), edit))
      else drafts.delete(key)
    }
    image.revision = entry.revision
    image.version = entry.version
    image.notes = entry.notes ?? image.notes
  })
  image.state = Object.fromEntries([...drafts].map(([key, draft]) => [key, finish(draft)]))
  return image
}
