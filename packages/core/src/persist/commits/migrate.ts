import { isAnnexKey } from '../../host/annex.ts'
import { isPlainObject } from '../../values/kinds.ts'
import { Problem } from '../errors.ts'
import type { Image, Wanted } from '../format/image.ts'
import type { Settings } from '../settings.ts'
import type { InitialValues } from './initial-values.ts'

const versions = (image: Image, { version }: Settings): string =>
  `holds version ${image.version}, and this code has version ${version}.`

/** For a store that has yet to start, and so has nothing to lose. */
export const tooNew = (image: Image, settings: Settings): Problem =>
  new Problem('outdated', `${versions(image, settings)} Reload to get the newer code.`)

/** Turns the image of an older version into what this one stores. It may spoil the image's values, but not the annex. */
export async function migrate(image: Image, settings: Settings, initial: InitialValues): Promise<Wanted> {
  const refuse = (remedy: string, cause?: unknown): Problem =>
    new Problem('migration', `${versions(image, settings)} ${remedy}`, { cause })
  if (!settings.migrate) throw refuse('Give indexedDb() a migrate function.')

  const notesFor = initial.beforeMigration(image)
  const entries = Object.entries(image.state)
  const own = Object.fromEntries(entries.filter(([key]) => !isAnnexKey(key)))
  let migrated: unknown
  try {
    migrated = await settings.migrate(own, image.version as number)
  } catch (cause) {
    throw refuse(`Fix migrate, which threw ${String(cause)}`, cause)
  }
  if (!isPlainObject(migrated)) throw refuse('Make migrate return the new state, as a plain object.')
  const state = { ...migrated, ...Object.fromEntries(entries.filter(([key]) => isAnnexKey(key))) }
  return { version: settings.version, state, notes: notesFor(state), unreadable: new Map() }
}
