import { inspect } from '../../common/inspect.ts'
import { plainCopy } from '../../values/copy.ts'
import { nameOf, unstorable } from '../errors.ts'
import type { Image } from '../format/image.ts'
import type { Entry } from '../format/layout.ts'
import type { Snapshot } from '../format/snapshot.ts'

/* The requests of a write, in a transaction that has read what it builds on. After a throw, it must be aborted. */

/** `after` is the image that the entry leads to. */
export function putEntry(transaction: IDBTransaction, entry: Entry, after: Image): void {
  const log = transaction.objectStore('log')
  try {
    putCopy(entry, (value) => log.add(value, entry.position))
  } catch (error) {
    for (const [key, edit] of entry.edits) putKey(after, key, edit, (value) => log.add(value))
    throw error
  }
}

/** Rewrites the records that are out of date, and empties the log. */
export function putSnapshot(transaction: IDBTransaction, before: Image, { image, keys }: Snapshot): void {
  const [records, log] = [transaction.objectStore('state'), transaction.objectStore('log')]
  // Using up a position makes sure that the entry of a store that has not seen this write does not count.
  if (image.position > before.position) log.add({}, image.position)
  log.clear()
  for (const key of keys) {
    if (Object.hasOwn(image.state, key))
      putKey(image, key, image.state[key], (value) => records.put(value, key))
    else records.delete(key)
  }
  transaction.objectStore('meta').put(image.head, 'head')
}

/** Only cloning can tell a Proxy from the data that it stands for. */
function putCopy(value: unknown, put: (value: unknown) => void): void {
  try {
    put(value)
  } catch (error) {
    if (nameOf(error) !== 'DataCloneError') throw error
    put(plainCopy(value))
  }
}

/** Puts a key's record or edit, or throws a problem that names the key, and the fault in it if that can be found. */
function putKey({ state }: Image, key: string, value: unknown, put: (value: unknown) => void): void {
  try {
    putCopy(value, put)
  } catch (error) {
    if (nameOf(error) !== 'DataCloneError') throw error
    const cause = faultIn({ [key]: state[key] }) ?? (error as Error)
    throw unstorable(
      key,
      `Leave it out of the keys option, or keep plain data in it. ${cause.message}`,
      cause,
    )
  }
}

function faultIn(state: object): Error | undefined {
  try {
    inspect(plainCopy(state), 'The state has', true)
    return undefined
  } catch (error) {
    return error as Error
  }
}
