import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { root } from '../repository.ts'

const flatten = (node: Nodes): Nodes[] => [
  node,
  ...('children' in node ? node.children.flatMap(flatten) : []),
]

/** Every Markdown node of a page, in order. A page is named by its path from the repository's root. */
export function nodesOf(page: string): Nodes[] {
  return flatten(fromMarkdown(readFileSync(join(root, page), 'utf8')))
}

export const lineOf = (node: Nodes): number => node.position!.start.line
