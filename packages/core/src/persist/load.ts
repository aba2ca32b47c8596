import { isPlainObject, type Dictionary } from '../common/values.ts'
import type { Contents, Database } from './database.ts'
import { storageError } from './errors.ts'

export interface Versioning {
  version: number
  migrate?(stored: Dictionary, fromVersion: number): unknown
}

/** Reads the stored state, and upgrades it if it is old. Data that cannot be used is left as it is. */
export async function load(database: Database, options: Versioning): Promise<Dictionary | undefined> {
  const contents = await database.read()
  if (!contents || contents.version === options.version) return contents?.state

  // Listed first, since `migrate` may change its argument in place.
  const oldKeys = Object.keys(contents.state)
  const state = await upgrade(database.name, contents, options)
  const keys = new Set([...oldKeys, ...Object.keys(state)])
  const isWritten = await database.write(options.version, () => ({ keys, state }))
  // Otherwise another tab wrote first, perhaps the same migration.
  return isWritten ? state : load(database, options)
}

async function upgrade(name: string, { version, state }: Contents, options: Versioning): Promise<Dictionary> {
  const refuse = (problem: string, cause?: unknown): Error =>
    storageError(
      name,
      `holds version ${version}, and this code has version ${options.version}. ${problem}`,
      cause,
    )
  if (version > options.version) throw refuse('Reload to get the newer code.')
  if (!options.migrate) throw refuse('Give indexedDb() a migrate function.')

  let migrated: unknown
  try {
    migrated = await options.migrate(state, version)
  } catch (cause) {
    throw refuse(`Fix migrate, which threw ${String(cause)}`, cause)
  }
  if (!isPlainObject(migrated)) throw refuse('Make migrate return the new state, as a plain object.')
  return migrated
}
