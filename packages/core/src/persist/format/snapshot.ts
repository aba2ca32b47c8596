import { tooDeep } from '../errors.ts'
import { keysToWrite } from './entry.ts'
import { imageOf, keysInLog, recordsOf, type Image, type Wanted } from './image.ts'
import { labelsFor } from './labels.ts'
import { randomId, type Head, type Records } from './layout.ts'
import { measure } from './measure.ts'

export interface Snapshot {
  /** What the database holds afterwards. */
  image: Image
  /** Those whose records are rewritten, or deleted if the image lacks them. */
  keys: Set<string>
}

/**
 * The snapshot that absorbs an image's log, and what is `wanted`. Without that, the revision stays as it is, and other
 * stores need not catch up. Throws if a record could not be read back.
 */
export function snapshotFor(image: Image, wanted?: Wanted): Snapshot {
  const { version, state, notes } = wanted ?? image
  const position = wanted ? image.position + 1 : image.position
  const changed = wanted ? keysToWrite(image, wanted) : new Set(image.dropped)
  const keys = new Set([...keysInLog(image), ...changed])
  const unreadable = new Map([...image.unreadable].filter(([key]) => !keys.has(key)))

  const weights = new Map(image.head.weights)
  const records: Records = { position, changedAt: new Map(), labels: new Map(recordsOf(image.head)?.labels) }
  for (const key of keys) for (const byKey of [weights, records.labels]) byKey.delete(key)
  for (const key of [...Object.keys(state), ...unreadable.keys()]) {
    records.changedAt.set(key, changed.has(key) ? position : (image.changedAt.get(key) ?? position))
    if (weights.has(key) || unreadable.has(key)) continue
    const { weight, isTooDeep, opaque } = measure(state[key])
    if (isTooDeep && keys.has(key)) throw tooDeep(key)
    weights.set(key, weight)
    if (opaque.length) records.labels.set(key, labelsFor(opaque))
  }

  const revision = wanted ? randomId() : image.revision
  const identity = image.isFormat1 ? { database: randomId(), isUpgraded: true } : image.head
  const head: Head = { ...identity, version, revision, position, notes, weights, records }
  return { image: imageOf(head, state, unreadable), keys }
}
