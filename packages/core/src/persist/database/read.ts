import { isAnnexKey } from '../../host/annex.ts'
import { nameOf, Problem } from '../errors.ts'
import { blankImage, imageOf, recordsOf, type Image } from '../format/image.ts'
import { attachLabels } from '../format/labels.ts'
import type { Entry, Head, Logged } from '../format/layout.ts'
import { withLog } from '../format/log.ts'
import { LEAST_WEIGHT } from '../format/measure.ts'
import { ABSENT, fieldOf } from '../format/places.ts'
import type { Connection } from './connection.ts'
import { resultOf } from './requests.ts'

const REMEDY = 'Repair it, or delete the database.'

/** What was asked of a database, all as it was at one moment. */
export interface Reading {
  head: Head
  /** Of all records in the snapshot. */
  keys: string[]
  /** Those that were asked for. */
  records: Map<string, { value: unknown } | { error: unknown }>
  /** From the position that was asked for. */
  log: Logged[]
}

/** Reads as little as it takes to bring an image up to date. `snapshot` is what the reading's log applies to. */
export async function read(
  connection: Connection,
  known: Image,
): Promise<{ snapshot: Image; log: Logged[] }> {
  for (let keys: string[] = []; ;) {
    const { position } = known
    const reading = await connection
      .read((transaction) => ask(transaction, position, keys))
      .catch((error: unknown) => {
        if (error instanceof Problem) throw error
        return askOneByOne(connection, position, keys)
      })
    const snapshot = baseOf(known, reading)
    if (snapshot) return { snapshot, log: reading.log }
    if (reading.head.database !== known.head.database) known = blankImage()
    keys = [...new Set([...keys, ...keysToRead(known, reading)])]
  }
}

/** Makes the requests for the head, the log after a position, and some records. */
export async function ask(
  transaction: IDBTransaction,
  after: number,
  wanted: string[] = [],
): Promise<Reading> {
  const [{ head, keys, positions }, entries, values] = await Promise.all([
    askForOutline(transaction, after),
    hasLog(transaction)
      ? resultOf(transaction.objectStore('log').getAll(IDBKeyRange.lowerBound(after, true)))
      : [],
    Promise.all(wanted.map((key) => resultOf<unknown>(transaction.objectStore('state').get(key)))),
  ])
  const records = new Map(wanted.map((key, at) => [key, { value: values[at] }]))
  return { head, keys, records, log: positions.map((position, at) => logged(position, entries[at])) }
}

/** The image to which a reading's log applies. Gives nothing if that takes more than was read. */
export function baseOf(known: Image, reading: Reading): Image | undefined {
  const { head, records } = reading
  if (head.database !== known.head.database && known.position) return undefined
  if (isSameSnapshot(head, known.head)) return known
  // The store has all that this snapshot holds, and has added to the log since without reading. The weight of that log
  // is now too high, which costs at most one early snapshot.
  if (head.database === known.head.database && (head.position ?? 0) < known.position)
    return { ...known, head }

  const stale = new Set(keysToRead(known, reading))
  if ([...stale].some((key) => !records.has(key))) return undefined
  const values = new Map<string, unknown>()
  const unreadable = new Map<string, unknown>()
  for (const key of reading.keys) {
    const record = stale.has(key) ? checked(key, reading) : recordIn(known, key)
    if ('error' in record) unreadable.set(key, record.error)
    else values.set(key, record.value)
  }
  for (const key of head.weights?.keys() ?? [])
    if (!values.has(key) && !unreadable.has(key)) unreadable.set(key, 'its record is missing')
  const isSameDatabase = head.database === known.head.database
  const dropped = known.dropped.filter(
    (key) => isSameDatabase && isAnnexKey(key) && !reading.keys.includes(key),
  )
  for (const key of dropped) values.set(key, known.state[key])
  return { ...imageOf(head, Object.fromEntries(values), unreadable), dropped }
}

const isSameSnapshot = (a: Head, b: Head): boolean =>
  a.database === b.database && a.revision === b.revision && a.position === b.position

/** The records that differ from what is known. All others keep their objects. */
function keysToRead(known: Image, { head, keys }: Reading): string[] {
  if (head.database !== known.head.database || known.gap) return keys
  const changedAt = recordsOf(head)?.changedAt
  const isKnown = (key: string): boolean =>
    (fieldOf(known.state, key) !== ABSENT || known.unreadable.has(key)) &&
    (head.revision === known.revision || (changedAt?.get(key) ?? Infinity) <= known.position)
  return keys.filter((key) => !isKnown(key))
}

const recordIn = ({ state, unreadable }: Image, key: string): { value: unknown } | { error: unknown } =>
  unreadable.has(key) ? { error: unreadable.get(key) } : { value: state[key] }

/** Chromium gives `null` for a record that is too deep to read. Only its weight tells that from a stored `null`. */
function checked(key: string, { head, records }: Reading): { value: unknown } | { error: unknown } {
  const record = records.get(key) as { value: unknown } | { error: unknown }
  if ('error' in record) return record
  if (record.value === null && (head.weights?.get(key) ?? 0) > LEAST_WEIGHT)
    return { error: 'it may be nested too deeply' }
  attachLabels(record.value, recordsOf(head)?.labels.get(key))
  return record
}

function logged(position: number, entry: Entry | null): Logged {
  if (entry?.labels) for (const [key, edit] of entry.edits) attachLabels(edit, entry.labels.get(key))
  return { position, entry }
}

const hasLog = (transaction: IDBTransaction): boolean => transaction.objectStoreNames.contains('log')

/** The head, and the keys of all else. */
async function askForOutline(
  transaction: IDBTransaction,
  after: number,
): Promise<{ head: Head; keys: string[]; positions: number[] }> {
  const [head, keys, positions] = (await Promise.all([
    resultOf(transaction.objectStore('meta').get('head')),
    resultOf(transaction.objectStore('state').getAllKeys()),
    hasLog(transaction)
      ? resultOf(transaction.objectStore('log').getAllKeys(IDBKeyRange.lowerBound(after, true)))
      : [],
  ])) as [Head | undefined, string[], number[]]
  if (head === undefined && !keys.length) return { head: {}, keys, positions }
  const isUnused = typeof head?.database === 'string' && head.revision === undefined
  if (head && (isUnused || (Number.isInteger(head.version) && typeof head.revision === 'string')))
    return { head, keys, positions }
  throw new Problem('unreadable', `is unreadable: it has no valid "head" record. ${REMEDY}`)
}

/** A request that fails takes all others of its transaction along. So this has one for each record and each entry. */
async function askOneByOne(connection: Connection, after: number, wanted: string[]): Promise<Reading> {
  const outline = (): ReturnType<typeof askForOutline> =>
    connection.read((transaction) => askForOutline(transaction, after))
  const get = <Value>(store: string, key: string | number): Promise<Value> =>
    connection.read((transaction) => resultOf<Value>(transaction.objectStore(store).get(key)))

  const { head, keys, positions } = await outline()
  const reading: Reading = { head, keys, records: new Map(), log: [] }
  for (const key of wanted) {
    const record = await get('state', key).then(
      (value) => ({ value }),
      // An abort says nothing of the record.
      (error: unknown) => (nameOf(error) === 'AbortError' ? Promise.reject(error) : { error }),
    )
    reading.records.set(key, record)
  }
  for (const position of positions) {
    const entry = await get<Entry>('log', position).catch((cause: unknown) => {
      // The next snapshot drops an entry that is taken for lost, and only this error means that it is.
      if (nameOf(cause) === 'NotReadableError') return null
      if (nameOf(cause) === 'AbortError') throw cause
      throw new Problem('unreadable', `cannot read its log (${String(cause)}). ${REMEDY}`, { cause })
    })
    reading.log.push(logged(position, entry))
  }
  // Only a snapshot changes records or removes entries.
  return isSameSnapshot(head, (await outline()).head) ? reading : askOneByOne(connection, after, wanted)
}

/** What the database holds now. It is `known` itself if nothing has changed. */
export async function readImage(connection: Connection, known: Image): Promise<Image> {
  const { snapshot, log } = await read(connection, known)
  return withLog(snapshot, log)
}
