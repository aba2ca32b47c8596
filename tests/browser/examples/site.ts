import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { build, createServer, preview, type PreviewServer, type ViteDevServer } from 'vite'

export interface SiteOptions {
  /** Whether the examples come from Vite's development server or from a production build. */
  mode: 'development' | 'production'
}

export const examplesRoot = join(import.meta.dirname, '../../../examples')

/** Matches a worker's script in both modes, and not the library's entry of the same name. */
export const workerUrl = /\?worker_file|\/assets\/worker-/

export const makeScratchFolder = (): Promise<string> => mkdtemp(join(tmpdir(), 'sidesaga-'))

/** Serves the examples in `root` on a free port. All that Vite writes goes to `scratch`. */
export async function serve(
  root: string,
  mode: SiteOptions['mode'],
  scratch: string,
  { watch = false } = {},
) {
  const address = { host: '127.0.0.1', port: 0 }
  const config = {
    root,
    logLevel: 'warn' as const,
    cacheDir: join(scratch, 'node_modules/.vite'),
    build: { outDir: join(scratch, 'dist'), emptyOutDir: true },
    // A watching server reloads its pages when a package is rebuilt, in the middle of a test.
    server: { ...address, watch: watch ? {} : null },
    preview: address,
  }
  if (mode === 'production') await build(config)
  const server: PreviewServer | ViteDevServer =
    mode === 'production' ? await preview(config) : await (await createServer(config)).listen()
  return { url: server.resolvedUrls!.local[0], close: () => server.close() }
}

/** Playwright's `test`, with the examples served at `baseURL`. An uncaught error in any tab fails it. */
export const test = base.extend<object, SiteOptions & { site: string }>({
  mode: ['development', { scope: 'worker', option: true }],
  site: [
    async ({ mode }, use) => {
      const scratch = await makeScratchFolder()
      const server = await serve(examplesRoot, mode, scratch)
      await use(server.url)
      await server.close()
      await rm(scratch, { recursive: true })
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context }, use) => {
    const errors: Error[] = []
    context.on('weberror', (event) => errors.push(event.error()))
    await use(context)
    expect(errors).toEqual([])
  },
})
