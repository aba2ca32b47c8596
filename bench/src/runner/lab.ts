import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium, type Browser } from '@playwright/test'
import { build, preview, type InlineConfig } from 'vite'
import { chromiumArgs, findBrowser } from '../../../tests/browser/browsers.ts'

/** A browser, and the production build served to it. */
export interface Lab {
  browser: Browser
  url: string
  /** The machine and the browser, in words. */
  hardware: string
  close(): Promise<void>
}

/** Cross-origin isolation makes `performance.now()` tick every 5 µs instead of every 100. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

/** Builds the benchmark page and opens a browser. Without `minify`, functions keep their names. */
export async function openLab({ minify }: { minify: boolean }): Promise<Lab> {
  const executablePath = findBrowser('chromium')
  const outDir = await mkdtemp(join(tmpdir(), 'sidesaga-bench-'))
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }))
  const config: InlineConfig = {
    root: fileURLToPath(new URL('../..', import.meta.url)),
    configFile: false,
    logLevel: 'error',
    build: { outDir, minify },
    worker: { format: 'es' },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
  }
  await build(config)
  const server = await preview(config)
  const browser = await chromium.launch({ executablePath, args: [...chromiumArgs, '--js-flags=--expose-gc'] })
  const memory = Math.round(totalmem() / 2 ** 30)
  return {
    browser,
    url: server.resolvedUrls!.local[0],
    hardware: `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GB, ${process.platform}, Chromium ${browser.version()}`,
    async close() {
      await browser.close()
      await server.close()
    },
  }
}
