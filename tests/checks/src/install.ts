// Installs the library in each way that docs/reference/installation.md describes, and runs the programs of tests/checks/apps on it.
import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { chromium } from '@playwright/test'
import { chromiumArgs, findBrowser } from '../../browser/browsers.ts'
import { compilers, run, tool } from './commands.ts'
import { viteOnCdn } from './install/cdn.ts'
import { testHotSwap, testHotSwapInFull } from './install/hot-swap.ts'
import { viteBuild, viteDev, webpack, type Toolchain } from './install/servers.ts'
import { noBundler } from './install/unbundled.ts'
import {
  expectSeparateBundles,
  useCounter,
  useInspector,
  useWorkerStoreProgram,
  visit,
} from './install/visits.ts'
import { addApp, createProject, importBindingsFromRoot, pack } from './projects.ts'
import { entriesOf, packageEntries, pinned, root, type Entry } from './repository.ts'

const bundlers = [viteDev, viteBuild, webpack]
/** The bundlers to try with each framework. Svelte needs its compiler, for which only Vite has a plugin here. */
const frameworks = { preact: bundlers, react: bundlers, vue: bundlers, svelte: [viteDev, viteBuild] }
const common = [
  ...pinned('preact', 'react', 'react-dom', '@types/react', '@reduxjs/toolkit', 'vite'),
  ...pinned('vue', 'svelte', '@sveltejs/vite-plugin-svelte'),
  'webpack@5.114.1',
  'webpack-cli@6.0.1',
]

const browser = await chromium.launch({ executablePath: findBrowser('chromium'), args: chromiumArgs })

const head = (await run(root, 'git', 'rev-parse', 'HEAD')).trim()
const gitUrl = `git+${pathToFileURL(root).href}#${head}`

/** Installs when the first test needs it, so that a run of a few tests installs no more than they use. */
function lazily(install: () => Promise<string>): () => Promise<string> {
  let project: Promise<string> | undefined
  return () => (project ??= install())
}

function addPage(project: string, name: string, page: string): string {
  const app = addApp(project, name)
  // Left under its own name, svelte.js would be taken for the package by Vite's optimizer.
  renameSync(join(app, `${page}.js`), join(app, 'main.js'))
  return app
}

function testCounter(
  installed: () => Promise<string>,
  toolchain: Toolchain,
  page: string,
  adapt?: (app: string) => void,
): void {
  void test(`the ${page} counter runs with ${toolchain.name}`, async () => {
    const project = await installed()
    const app = addPage(project, 'counter', page)
    adapt?.(app)
    await visit(browser, await toolchain.serve(project, app), async (tab) => {
      await useCounter(tab, toolchain.production)
      if (toolchain.production && page in frameworks) await expectSeparateBundles(tab, page)
    })
  })
}

function testInspector(installed: () => Promise<string>, adapt?: (app: string) => void): void {
  void test('the inspector shows a dispatch', async () => {
    const project = await installed()
    const app = addPage(project, 'counter', 'inspected')
    adapt?.(app)
    await visit(browser, await viteDev.serve(project, app), useInspector)
  })
}

function testOnServer(installed: () => Promise<string>, entries: Entry[]): void {
  void test('every entry imports on a server and touches no global', async () => {
    const app = addApp(await installed(), 'node')
    await Promise.all(entries.map(({ specifier }) => run(app, 'node', 'import-quietly.js', specifier)))
  })
}

function testInNode(installed: () => Promise<string>): void {
  void test('stores run in Node, on a thread and inline, and let the process end', async () => {
    await run(addApp(await installed(), 'node'), 'node', 'main.js')
  })
}

await describe('from tarballs', () => {
  const installed = lazily(async () =>
    createProject('tarballs', [...(await pack()), ...common, ...pinned('vitest', '@vitest/web-worker')]),
  )
  testOnServer(installed, packageEntries)
  testInNode(installed)
  for (const [page, toolchains] of Object.entries({ ...frameworks, vanilla: bundlers })) {
    for (const bundler of toolchains) testCounter(installed, bundler, page)
  }
  testCounter(installed, viteOnCdn, 'vanilla')
  testHotSwapInFull(browser, installed)
  testInspector(installed)
  for (const page of ['preact', 'vanilla']) testCounter(installed, noBundler, page)
  for (const [way, ...args] of [
    ['server.deps.inline', 'own-scope', '--config=inline.config.js'],
    ['endpoint: self', 'given-scope'],
  ]) {
    void test(`a test with @vitest/web-worker passes with ${way}`, async () => {
      const project = await installed()
      await run(addApp(project, 'vitest'), tool(project, 'vitest'), 'run', ...args)
    })
  }
})

await describe('from git', () => {
  const installed = lazily(() => createProject('git', [gitUrl, ...common]))
  testOnServer(installed, entriesOf(root))
  testInNode(installed)
  for (const [page, toolchains] of Object.entries(frameworks)) {
    for (const bundler of toolchains) testCounter(installed, bundler, page, importBindingsFromRoot)
  }
  testHotSwap(browser, installed)
  testInspector(installed, importBindingsFromRoot)
  void test('a typed program compiles', async () => {
    const app = addApp(await installed(), 'library')
    importBindingsFromRoot(app)
    await run(app, compilers.current)
  })
})

await describe('from git, as worker-store', () => {
  const installed = lazily(() => createProject('alias', [`worker-store@${gitUrl}`, ...common]))
  testOnServer(installed, entriesOf(root, 'worker-store'))
  for (const bundler of bundlers) {
    for (const framework of ['preact', 'react']) {
      void test(`a worker-store program for ${framework} runs unedited with ${bundler.name}`, async () => {
        const project = await installed()
        const site = await bundler.serve(project, addPage(project, 'worker-store', framework))
        await visit(browser, site, useWorkerStoreProgram)
      })
    }
  }
})

await browser.close()
