import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Slugger from 'github-slugger'
import type { Nodes } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { root } from '../repository.ts'
import { lineOf, nodesOf } from './pages.ts'

function anchorsOf(page: string): string[] {
  const slugger = new Slugger()
  return nodesOf(page).flatMap((node) => (node.type === 'heading' ? slugger.slug(toString(node)) : []))
}

function urlsOf(node: Nodes): string[] {
  if (node.type === 'html') return node.value.match(/(?<=\b(?:href|src|srcset)=")[^"]+/g) ?? []
  return 'url' in node ? [node.url] : []
}

function faultOf(page: string, url: string): string | undefined {
  if (URL.canParse(url)) return
  const [path, anchor] = url.split('#').map(decodeURIComponent)
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(join(root, target))) return `${target} does not exist`
  if (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)) {
    return `${target} has no such heading`
  }
}

/** Describes each relative link of a page that leads to no file or heading. */
export function brokenLinks(page: string): string[] {
  return nodesOf(page).flatMap((node) =>
    urlsOf(node).flatMap((url) => {
      const fault = faultOf(page, url)
      return fault ? `${page}:${lineOf(node)}: The link to ${url} is broken: ${fault}.` : []
    }),
  )
}
