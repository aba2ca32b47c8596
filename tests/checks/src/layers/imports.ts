import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import ts from 'typescript'

/** For each source file, the files that it imports, for their values or their types. */
export type Imports = Map<string, string[]>

/** Paths are relative to `folder`. Imports of packages are left out. */
export function importsUnder(folder: string): Imports {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => file.replaceAll(sep, '/'))
  const importsOf = (file: string): string[] =>
    ts
      .preProcessFile(readFileSync(join(folder, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
  return new Map(files.sort().map((file) => [file, importsOf(file)]))
}

/** Each group of files that all lead to one another. */
export function circlesIn(imports: Imports): string[][] {
  const reach = new Map([...imports.keys()].map((file) => [file, reachedFrom(file, imports)]))
  const circles = [...reach].map(([file, reached]) =>
    [...reached].filter((other) => reach.get(other)?.has(file)),
  )
  const distinct = new Map(circles.map((circle) => [circle.sort().join(), circle]))
  return [...distinct.values()].filter((circle) => circle.length > 0)
}

function reachedFrom(file: string, imports: Imports): Set<string> {
  const reached = new Set(imports.get(file))
  for (const next of reached) for (const imported of imports.get(next) ?? []) reached.add(imported)
  return reached
}
