/** One row of the table of layers. Each path is a folder, or a file without its extension. */
export interface Layer {
  folders: string[]
  allowed: string[]
  excepted: string[]
}

/** Reads the Markdown table whose last column is "May import". In a cell, what follows "but not" is excepted. */
export function layersIn(markdown: string): Layer[] {
  const table = markdown.split(/\n\n+/).find((block) => /^\|.*May import/.test(block))
  if (!table) throw new Error('docs/architecture.md has no table with a column "May import".')
  return table
    .split('\n')
    .slice(2)
    .map((row) => {
      const cells = row.split('|').slice(1, -1)
      const [allowed, excepted = ''] = cells[cells.length - 1].split('but not')
      return { folders: pathsIn(cells[0]), allowed: pathsIn(allowed), excepted: pathsIn(excepted) }
    })
}

const pathsIn = (cell: string): string[] => [...cell.matchAll(/`([^`]+?)\/?`/g)].map(([, path]) => path)

export const isUnder = (file: string, paths: string[]): boolean =>
  paths.some((path) => file.startsWith(`${path}/`) || file === `${path}.ts`)
