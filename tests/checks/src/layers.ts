// Holds the source to the table of layers in docs/architecture.md, and finds circles of imports.
import { readFileSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import { circlesIn, importsUnder } from './layers/imports.ts'
import { isUnder, layersIn } from './layers/table.ts'
import { report } from './report.ts'
import { packageFolders, root } from './repository.ts'

const layers = layersIn(readFileSync(join(root, 'docs/architecture.md'), 'utf8'))

/** The files that are recursive by nature. A circle may lie inside one of these groups. */
const recursions = [/^saga\/(task|task-tree|coroutine)\.ts$/, /^sync\/diff/]

function breachesOf([file, imported]: [string, string[]]): string[] {
  const [folder, ...rest] = file.split('/')
  const isEntry = rest.length === 0
  if (isEntry) return []
  const layer = layers.find(({ folders }) => folders.includes(folder))
  if (!layer) return [`${folder}/ has no row in the table of layers in docs/architecture.md.`]
  const mayImport = (other: string): boolean =>
    posix.dirname(other) !== '.' &&
    isUnder(other, [folder, 'values', ...layer.allowed]) &&
    !isUnder(other, layer.excepted)
  return imported
    .filter((other) => !mayImport(other))
    .map(
      (other) =>
        `${file} imports ${other}, which the table of layers in docs/architecture.md does not allow.`,
    )
}

function circlesOf(folder: string): string[] {
  return circlesIn(importsUnder(folder))
    .filter((circle) => !recursions.some((group) => circle.every((file) => group.test(file))))
    .map(
      (circle) => `In ${relative(root, folder)}, these import each other in a circle: ${circle.join(', ')}.`,
    )
}

const core = importsUnder(join(root, 'packages/core/src'))
const problems = [
  ...new Set([...core].flatMap(breachesOf)),
  ...packageFolders.flatMap((folder) => circlesOf(join(folder, 'src'))),
]
report(
  problems,
  `All ${core.size} files of the core keep to their layers, and no package has a circle of imports.`,
)
