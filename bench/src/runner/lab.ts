import { existsSync, rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium, type BrowserContext, type Page } from '@playwright/test'
import { build, preview, type Plugin } from 'vite'
import { chromiumArgs, findBrowser } from '../../../tests/browser/browsers.ts'
import { dataSets } from '../data/sets.ts'
import { entryOf } from '../trials/trial.ts'

/** A browser, and the production build served to it. */
export interface Lab {
  url: string
  /** The machine and the browser, in words. */
  hardware: string
  /** The trials that could be built with the baseline. The others import something that it lacks. */
  baselineFiles: string[]
  /** A page with a profile of its own, in memory or on disk. */
  newPage(onDisk?: boolean): Promise<Page>
  closePages(): Promise<void>
  close(): Promise<void>
}

interface LabOptions {
  /** The files of the trials that will run. */
  files: string[]
  /** Without it, functions keep their names. */
  minify: boolean
  /** Another built checkout of this repository, with which the trials are built again, under `BASELINE_PATH`. */
  baseline?: string
}

export const BASELINE_PATH = 'baseline/'

const root = fileURLToPath(new URL('../..', import.meta.url))
const shared = { root, configFile: false, logLevel: 'error' } as const

/** Cross-origin isolation makes `performance.now()` tick every 5 µs instead of every 100. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

const serveData: Plugin = {
  name: 'data sets',
  configurePreviewServer({ middlewares }) {
    for (const [name, read] of Object.entries(dataSets)) {
      let body: Buffer | undefined
      middlewares.use(`/data/${name}`, (_request, response) => {
        body ??= Buffer.from(JSON.stringify(read()))
        // As binary, so that the server spends no time on compressing it.
        response.writeHead(200, { 'Content-Type': 'application/octet-stream' }).end(body)
      })
    }
  },
}

/** Gives the trials the packages that another checkout's own benchmark would get. */
const resolveIn = (checkout: string): Plugin => ({
  name: 'baseline',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!/^@?sidesaga(\/|$)/.test(id) || !importer?.startsWith(root)) return undefined
    return this.resolve(id, join(checkout, 'bench/index.html'))
  },
})

function buildTrials(outDir: string, { files, minify }: LabOptions, baseline?: string): Promise<unknown> {
  const trials = files.map((file) => [entryOf(file), join(root, 'src/trials', file)])
  const plugins = (): Plugin[] => (baseline ? [resolveIn(baseline)] : [])
  return build({
    ...shared,
    base: baseline ? `/${BASELINE_PATH}` : '/',
    logLevel: baseline ? 'silent' : 'error',
    plugins: plugins(),
    worker: { format: 'es', plugins },
    build: {
      outDir: baseline ? join(outDir, BASELINE_PATH) : outDir,
      minify,
      rolldownOptions: {
        input: { page: join(root, 'index.html'), ...Object.fromEntries(trials) },
        preserveEntrySignatures: 'exports-only',
        output: { entryFileNames: '[name].js' },
      },
    },
  })
}

/** Builds the trials that the baseline can run, and gives their files. */
async function buildBaseline(outDir: string, options: LabOptions): Promise<string[]> {
  const builds = (files: string[]): Promise<boolean> =>
    buildTrials(outDir, { ...options, files }, options.baseline).then(
      () => true,
      () => false,
    )
  if (await builds(options.files)) return options.files
  const files: string[] = []
  for (const file of options.files) if (await builds([file])) files.push(file)
  await buildTrials(outDir, { ...options, files }, options.baseline)
  return files
}

/** Builds the benchmark page and opens a browser. */
export async function openLab(options: LabOptions): Promise<Lab> {
  const { baseline } = options
  if (baseline && !existsSync(join(baseline, 'packages/core/dist/index.js')))
    throw new Error(`--baseline needs a built checkout of sidesaga. Run "npm run setup" in ${baseline}.`)
  const executablePath = findBrowser('chromium')
  const outDir = await mkdtemp(join(tmpdir(), 'sidesaga-bench-'))
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }))
  await buildTrials(outDir, options)
  const baselineFiles = baseline ? await buildBaseline(outDir, options) : []
  const server = await preview({
    ...shared,
    plugins: [serveData],
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
  })
  const launch = { executablePath, args: [...chromiumArgs, '--js-flags=--expose-gc'] }
  const browser = await chromium.launch(launch)
  const contexts: BrowserContext[] = []
  const closePages = async (): Promise<void> => {
    await Promise.all(contexts.splice(0).map((context) => context.close()))
  }
  const memory = Math.round(totalmem() / 2 ** 30)
  return {
    url: server.resolvedUrls!.local[0],
    hardware: `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GB, ${process.platform}, Chromium ${browser.version()}`,
    baselineFiles,
    async newPage(onDisk) {
      // Given no folder, Playwright makes a temporary one.
      const context = await (onDisk ? chromium.launchPersistentContext('', launch) : browser.newContext())
      contexts.push(context)
      return context.newPage()
    },
    closePages,
    async close() {
      await closePages()
      await browser.close()
      await server.close()
    },
  }
}
