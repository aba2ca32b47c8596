import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Rolldown } from 'vite'

const CONSTRUCTED =
  /\bnew\s+(?:Shared)?Worker\s*\(\s*new\s+URL\s*\(\s*['"`]([^'"`?]+)[^)]*\bimport\.meta\.url/g
const IMPORTED = /['"]([^'"?\n]+)\?(?:shared)?worker[&'"]/g

/**
 * Shows the workers to Vite's scan for dependencies, which follows only imports. A dependency that is found later
 * makes Vite bundle them all again and reload the page.
 */
export const scanWorkers: Rolldown.Plugin = {
  name: 'sidesaga:scan',
  transform(code, id) {
    if (id.includes('/node_modules/')) return undefined
    const folder = dirname(id.replace(/^virtual-module:/, ''))
    const paths = [...code.matchAll(CONSTRUCTED), ...code.matchAll(IMPORTED)].map(([, path]) => path)
    // A URL is relative without a "./". What names no file here is an alias, or starts at the root.
    const specifiers = paths.map((path) => (existsSync(join(folder, path)) ? `./${path}` : path))
    // Vite bundles linked dependencies with this plugin too, so the imports must never run.
    const imports = specifiers.map(
      (path) => `\n;globalThis.__sidesagaScan?.(import(${JSON.stringify(path)}))`,
    )
    return imports.length ? { code: code + imports.join(''), map: null } : undefined
  },
}
