import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, compilers } from '../commands.ts'
import { temporaryFolder, write } from '../projects.ts'
import { checksFolder, entriesOf, root } from '../repository.ts'
import { lineOf, nodesOf } from './pages.ts'

/** A block of TypeScript in a page. */
export interface Block {
  page: string
  /** The line of its opening fence. */
  line: number
  /** The name by which other blocks of the page import it, which a first line such as `// app.ts` gives. */
  name: string
  code: string
}

/** The manual names the bindings and the inspector as the git package does. */
const ofGitPackage = entriesOf(root).filter(({ types }) => !types.includes('/core/'))

const compilerOptions = {
  paths: Object.fromEntries(ofGitPackage.map(({ specifier, types }) => [specifier, [join(root, types)]])),
  target: 'es2023',
  module: 'preserve',
  moduleDetection: 'force',
  jsx: 'react-jsx',
  types: ['node', 'vite/client'],
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
}

export function blocksOf(page: string): Block[] {
  return nodesOf(page).flatMap((node) => {
    if (node.type !== 'code' || !/^(tsx?|typescript)$/.test(node.lang ?? '')) return []
    const line = lineOf(node)
    const unnamed = `line-${line}.${node.lang === 'tsx' ? 'tsx' : 'ts'}`
    const name = /^\/\/ ((?:[\w-]+\/)*[\w.-]+\.tsx?)\b/.exec(node.value)?.[1] ?? unnamed
    return { page, line, name, code: node.value }
  })
}

/** The block as a module, padded so that its lines have the numbers that they have in the page. */
function moduleOf({ line, code }: Block): string {
  const isPreact = /from '(preact|(@sidesaga|sidesaga|worker-store)\/preact)\b/.test(code)
  return `/** @jsxImportSource ${isPreact ? 'preact' : 'react'} */${'\n'.repeat(line)}${code}\n`
}

/** Compiles the blocks, each page's in a folder of that page's name, and describes what is wrong with them. */
export async function typeErrors(blocks: Block[]): Promise<string[]> {
  const folder = temporaryFolder('docs')
  const problems: string[] = []
  const files = new Set<string>()
  for (const block of blocks) {
    const file = join(block.page, block.name)
    if (files.has(file)) {
      problems.push(`${block.page}:${block.line}: An earlier block is also named ${block.name}. Rename one.`)
    } else write(join(folder, file), moduleOf(block))
    files.add(file)
  }
  symlinkSync(join(checksFolder, 'node_modules'), join(folder, 'node_modules'))
  write(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [...files] }))

  const { ok, output } = await attempt(folder, compilers.current, '--pretty', 'false')
  if (!ok) problems.push(output.replace(/^(\S+?\.md)\/\S+\((\d+),(\d+)\)/gm, '$1:$2:$3').trimEnd())
  return problems
}
