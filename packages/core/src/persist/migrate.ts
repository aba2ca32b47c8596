import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { Problem } from './errors.ts'
import type { Image } from './image.ts'
import type { Initial } from './initial.ts'
import type { Wanted } from './write.ts'

export interface Versioning {
  version: number
  migrate?(stored: Dictionary, fromVersion: number): unknown
}

const versions = (image: Image, { version }: Versioning): string =>
  `holds version ${image.version}, and this code has version ${version}.`

/** For a store that has yet to start, and so has nothing to lose. */
export const tooNew = (image: Image, options: Versioning): Problem =>
  new Problem('outdated', `${versions(image, options)} Reload to get the newer code.`)

/** Turns the image of an older version into what this one stores. It may spoil the image's values. */
export async function migrate(image: Image, options: Versioning, initial: Initial): Promise<Wanted> {
  const refuse = (remedy: string, cause?: unknown): Problem =>
    new Problem('migration', `${versions(image, options)} ${remedy}`, cause)
  if (!options.migrate) throw refuse('Give indexedDb() a migrate function.')

  const notesFor = initial.beforeMigration(image)
  let state: unknown
  try {
    state = await options.migrate({ ...image.state }, image.version as number)
  } catch (cause) {
    throw refuse(`Fix migrate, which threw ${String(cause)}`, cause)
  }
  if (!isPlainObject(state)) throw refuse('Make migrate return the new state, as a plain object.')
  return { version: options.version, state, notes: notesFor(state) }
}
