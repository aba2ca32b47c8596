import { dirname, relative } from 'node:path'
import type { Rolldown } from 'vite'

/** Gives the file that a module names by this path, if there is one. */
export type Resolve = (path: string, importer: string) => Promise<string | undefined>

/** As much of a syntax tree's node as is read here. */
interface Node {
  type?: string
  name?: string
  value?: unknown
  callee?: Node
  source?: Node
  arguments?: Node[]
  quasis?: { value: { cooked: string } }[]
}

const LANGUAGES = ['ts', 'tsx'] as const
const WORKER_IMPORT = /\?(?:.*&)?(?:shared)?worker(?:&|$)/
const IN_DEPENDENCY = /[\\/]node_modules[\\/]/

/**
 * Shows the workers to Vite's scan for dependencies, which follows only imports. A dependency that is found later
 * makes Vite bundle them all again and reload the page.
 */
export const scanWorkers = (resolve: Resolve): Rolldown.Plugin => ({
  name: 'sidesaga:scan',
  async transform(code, id, { moduleType }) {
    if (IN_DEPENDENCY.test(id) || !/worker/i.test(code)) return undefined
    let program: object
    try {
      program = this.parse(code, { lang: LANGUAGES.find((name) => name === moduleType) ?? 'jsx' })
    } catch {
      // It is no script, or Vite will report the error itself.
      return undefined
    }
    const importer = id.replace(/^virtual-module:/, '').split('?')[0]
    const files = await Promise.all(workersIn(program).map((path) => resolve(path.split('?')[0], importer)))
    // Vite bundles linked dependencies with this plugin too, so the imports must never run.
    const imports = files
      .filter((file) => file !== undefined)
      .filter((file) => !IN_DEPENDENCY.test(file))
      // The scan does not follow an absolute path.
      .map((file) => `./${relative(dirname(importer), file).replaceAll('\\', '/')}`)
      .map((file) => `\n;globalThis.__sidesagaScan?.(import(${JSON.stringify(file)}))`)
    return imports.length ? { code: code + imports.join(''), map: null } : undefined
  },
})

/** The paths in `new Worker(new URL(path, …))`, and in imports that end in `?worker`. */
function workersIn(program: object): string[] {
  const paths: string[] = []
  const nodes: Node[] = [program]
  for (const node of nodes) {
    const [url] = argumentsOfNew(node, /^(Shared)?Worker$/)
    const constructed = url && textOf(argumentsOfNew(url, /^URL$/)[0])
    const imported = textOf(node.source)
    if (constructed) paths.push(constructed)
    if (imported && WORKER_IMPORT.test(imported)) paths.push(imported)
    for (const child of Object.values(node)) if (typeof child === 'object' && child) nodes.push(child)
  }
  return paths
}

const argumentsOfNew = (node: Node, name: RegExp): Node[] =>
  (node.type === 'NewExpression' && name.test(node.callee?.name ?? '') && node.arguments) || []

/** Of a string, or of a template with nothing filled in. */
function textOf(node: Node | undefined): string | undefined {
  if (typeof node?.value === 'string') return node.value
  return node?.quasis?.length === 1 ? node.quasis[0].value.cooked : undefined
}
