import type { Plugin } from 'vite'
import { DevServer } from './dev-server.ts'
import { addToEntry, addToStarter, isEntry, startsWorker } from './inject.ts'
import { scanWorkers, type Resolve } from './scan.ts'

/**
 * The Vite plugin. Saving a worker's module swaps the store's code in place, and keeps its state. It does nothing in a
 * build.
 *
 * @example export default defineConfig({ plugins: [sidesaga()] })
 */
export default function sidesaga(): { name: string } {
  let server: DevServer | undefined
  let resolve: Resolve
  const scan = scanWorkers((path, importer) => resolve(path, importer))

  const plugin: Plugin = {
    name: 'sidesaga',
    // Vitest reads the same configuration, and runs workers with no browser.
    apply: (_config, { command }) => command === 'serve' && !process.env.VITEST,
    // Vite has by then given each worker its URL.
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === 'client',

    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [scan] } } }),

    configResolved(config) {
      // A URL is relative even without a "./".
      resolve = config.createResolver({ preferRelative: true })
    },

    configureServer({ config, environments }) {
      const canSwap = !config.isProduction && config.server.hmr !== false
      server = canSwap ? new DevServer(environments.client) : undefined
    },

    transform(source, id) {
      if (!server) return undefined
      let code = source
      if (startsWorker(code)) {
        server.starters.add(id)
        code = addToStarter(code, server.lastReload)
      } else server.starters.delete(id)
      if (isEntry(id)) code = addToEntry(code, id)
      // No line has moved, so the source map still holds.
      return code === source ? undefined : { code, map: null }
    },

    hotUpdate({ file, modules }) {
      return this.environment.name === 'client' ? server?.prepareUpdate(file, modules) : undefined
    },
  }
  return plugin
}
