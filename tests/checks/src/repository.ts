import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'

interface Manifest {
  name: string
  version: string
  exports: Record<string, { types: string; default: string }>
}

/** One import path of a package. */
export interface Entry {
  specifier: string
  /** Its package's folder. The two files are relative to that. */
  folder: string
  script: string
  types: string
}

export const root = join(import.meta.dirname, '../../..')
export const checksFolder = join(root, 'tests/checks')
export const packageFolders = ['core', 'preact', 'react', 'svelte', 'vue', 'inspector'].map((name) =>
  join(root, 'packages', name),
)

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** The entries of the package in `folder`, when it is installed under `name`. */
export function entriesOf(folder: string, name = readManifest(folder).name): Entry[] {
  return Object.entries(readManifest(folder).exports).map(([path, files]) => ({
    specifier: posix.join(name, path),
    folder,
    script: files.default,
    types: files.types,
  }))
}

export const packageEntries = packageFolders.flatMap((folder) => entriesOf(folder))

/** `name@version` for each package, at the version that the checks themselves have installed. */
export function pinned(...names: string[]): string[] {
  return names.map((name) => `${name}@${readManifest(join(checksFolder, 'node_modules', name)).version}`)
}
